package timeslice.simulation.realtime;

import timeslice.kernel.thread.Limits;

/** Ties simulated time to the wall clock, so that late ticks lose no time. */
public record Pace(long startTime, double speed, long startNanos) {
  /** The simulated time that is due at this reading of {@link System#nanoTime}. */
  public long timeAt(long nanos) {
    return startTime
        + (long) Math.min((double) Limits.TIME, (double) (nanos - startNanos) / 1e3 * speed);
  }
}
