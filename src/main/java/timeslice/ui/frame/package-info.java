/** The main window: its menus, toolbar and status line, and where each pane lies. */
package timeslice.ui.frame;
