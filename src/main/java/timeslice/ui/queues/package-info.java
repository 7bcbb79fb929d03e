/** The pane that shows which queue each thread is in. */
package timeslice.ui.queues;
