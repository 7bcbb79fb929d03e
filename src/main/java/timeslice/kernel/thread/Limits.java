package timeslice.kernel.thread;

import timeslice.text.Time;

/** The fixed numbers of the kernel. */
public final class Limits {
  /** The length of a tick in ms, as threads count it. */
  public static final int TICK = 10;

  /** The same as a {@link Time}, as every other time here is. */
  public static final long TICK_TIME = TICK * Time.MS;

  /** How many events there are. */
  public static final int EVENTS = 8;

  /** The most threads alive at once, or created at one instant. */
  public static final int THREADS = 100_000;

  /** The largest time value. */
  public static final long TIME = 1_000_000_000_000L * Time.MS;

  /** Where every run stops: a much later time fits no long. */
  public static final long END = 9_000_000_000_000_000L * Time.MS;

  /** A time that no run reaches. */
  public static final long NEVER = Long.MAX_VALUE;

  private Limits() {}
}
