/** Finds data races by happens-before, with vector clocks and epochs as in FastTrack. */
package timeslice.c.race;
