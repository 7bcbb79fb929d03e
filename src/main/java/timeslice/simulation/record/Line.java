package timeslice.simulation.record;

import timeslice.kernel.thread.ThreadId;

/**
 * A line of the console, or a warning.
 *
 * @param thread the thread that the line is about, or that printed it
 * @param printed true if that thread printed the line, and false if the kernel did
 */
public record Line(long time, String text, ThreadId thread, boolean printed) {}
