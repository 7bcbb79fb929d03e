/** Runs a program under many schedules, and reports what can go wrong and how it can end. */
package timeslice.explore;
