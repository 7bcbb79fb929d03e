/** Shows a student what a check found: the chart of a departure, and a page with them all. */
package timeslice.homework.feedback;
