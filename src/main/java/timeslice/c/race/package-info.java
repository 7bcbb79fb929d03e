/**
 * Finds data races by C11's happens-before, with vector clocks and epochs as in FastTrack. It also
 * finds where a weak memory order allows more than any schedule does.
 */
package timeslice.c.race;
