/** The panes that find a bug in a program: by a search, or with the user as the scheduler. */
package timeslice.ui.search;
