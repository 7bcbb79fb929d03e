package timeslice.kernel.thread;

import timeslice.text.Time;

/** The fixed numbers of the kernel. */
public final class Limits {
  /** The length of a tick in ms, as threads count it. */
  public static final int TICK = 10;

  /** The length of a tick as a {@link Time}, which is the unit of every other time here. */
  public static final long TICK_TIME = TICK * Time.MS;

  /** How many events there are. */
  public static final int EVENTS = 8;

  /** The most threads alive at once, or created at one instant. */
  public static final int THREADS = 100_000;

  /** The largest time value. */
  public static final long TIME = 1_000_000_000_000L * Time.MS;

  /** Every run stops here, because a much later time would not fit in a long. */
  public static final long END = 9_000_000_000_000_000L * Time.MS;

  /** A time that no run reaches. */
  public static final long NEVER = Long.MAX_VALUE;

  private Limits() {}
}
