package timeslice.simulation.record;

import timeslice.kernel.thread.ThreadId;

/**
 * A line of the console, or a warning.
 *
 * @param thread the thread that it is about, or that printed it
 * @param printed whether that thread printed it, and not the kernel
 */
public record Line(long time, String text, ThreadId thread, boolean printed) {}
