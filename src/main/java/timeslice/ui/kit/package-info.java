/** The controls, the theme and the painter that the panes and dialogs share. */
package timeslice.ui.kit;
