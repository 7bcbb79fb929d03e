/** The pane that shows the Gantt chart, and lets the user zoom and move it. */
package timeslice.ui.chart;
