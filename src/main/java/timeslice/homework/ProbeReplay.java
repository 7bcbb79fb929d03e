package timeslice.homework;

import timeslice.simulation.Setup;

/**
 * A probe's run on the machine, for the timeline. Its files are named from the project's folder.
 *
 * @param setup runs it again, step for step
 * @param time the instant at which it went wrong; 0 if it did not, or if no line is to blame
 */
public record ProbeReplay(Setup setup, long time) {}
