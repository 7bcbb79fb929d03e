package timeslice.c.course;

/** How much a thread has done at one instant, and so whether it is in a busy loop. */
final class LoopBudget {
  /** The loop turns and calls that make a busy loop. */
  static final int TURNS = 1000;

  /**
   * This many instructions and bytes of strings make a busy loop, even in few turns. Without this
   * limit, huge turns could freeze the application.
   */
  static final long WORK = 20_000_000;

  /** Memory is cleared this many bytes at a time. */
  private static final int BYTES_PER_STEP = 64;

  int turns;
  long work;
  private long instant = -1;

  /**
   * Renews the budget if time has passed, and returns whether it did. So threads that wake each
   * other for ever in one instant also end up spinning.
   */
  boolean renewAt(long now) {
    if (now == instant) {
      return false;
    }
    instant = now;
    turns = 0;
    work = 0;
    return true;
  }

  void chargeClearing(long bytes) {
    work += bytes / BYTES_PER_STEP;
  }
}
