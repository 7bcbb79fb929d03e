/** Saves or copies the chart that is in view. */
package timeslice.ui.export;
