/** The panes that list lines: the console, Why and Problems. */
package timeslice.ui.log;
