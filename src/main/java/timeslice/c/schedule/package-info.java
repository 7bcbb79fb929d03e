/**
 * Runs a program by choices and not by time, for a search or a saved schedule, and records what
 * each move shares.
 */
package timeslice.c.schedule;
