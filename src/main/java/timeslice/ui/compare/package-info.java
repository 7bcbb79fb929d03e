/** The pane that runs one workload under several policies. */
package timeslice.ui.compare;
