/** The editor for C code, and the pane that shows variables. */
package timeslice.ui.code;
