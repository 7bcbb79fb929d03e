/** The panes with tables of figures: the course's report, and the statistics. */
package timeslice.ui.report;
