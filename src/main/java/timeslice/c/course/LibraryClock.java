package timeslice.c.course;

import timeslice.kernel.Request;

/** C's {@code time}: the seed plus the whole seconds of simulated time. */
final class LibraryClock {
  private static final int SECOND = 1000;

  private final long seed;
  private Request.SteadySpin latest = new Request.SteadySpin(SECOND);

  LibraryClock(long seed) {
    this.seed = seed;
  }

  long time(long now) {
    return seed + now / SECOND;
  }

  /** The request of a loop that stays steady until the second that it reads changes. */
  Request.SteadySpin spinToNextSecond(long now) {
    long until = (now / SECOND + 1) * SECOND;
    if (latest.until() != until) {
      latest = new Request.SteadySpin(until);
    }
    return latest;
  }
}
