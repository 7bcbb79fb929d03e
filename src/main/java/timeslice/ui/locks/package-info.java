/** The pane that draws a program's mutexes, conditions and semaphores. */
package timeslice.ui.locks;
