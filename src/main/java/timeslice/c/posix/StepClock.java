package timeslice.c.posix;

import java.util.SplittableRandom;

/**
 * A thread's own clock. Each step takes a microsecond, and now and then, by the seed, a little
 * more: else a loop could meet the end of every quantum at the same place.
 */
public final class StepClock {
  private static final int MOST_BETWEEN_DELAYS = 1024;
  private static final int LONGEST_DELAY = 3;

  private final SplittableRandom random;
  private long untilDelay;

  /** The stretch of steps that is under way: when it began, and when it is to end. */
  private long start;

  private long end;

  /** What is left of the stretch. */
  private long left;

  private boolean interrupted;

  StepClock(long seed, int tid) {
    random = new SplittableRandom(seed * 1_000_003 + tid);
    untilDelay = 1L + random.nextInt(MOST_BETWEEN_DELAYS);
  }

  /** The time of the step that is being taken. */
  long now() {
    return end - left;
  }

  void begin(long from, long most) {
    start = from;
    left = Math.min(most, untilDelay);
    end = from + left;
    interrupted = false;
  }

  /** A step ends. Returns whether another may follow. */
  boolean step() {
    return --left > 0;
  }

  boolean step(long extra) {
    left -= extra;
    return step();
  }

  /** Makes the present step the last, and returns its time. */
  public long interrupt() {
    end = now();
    left = 0;
    interrupted = true;
    return end;
  }

  public boolean wasInterrupted() {
    return interrupted;
  }

  /** How long the stretch has taken so far. */
  long taken() {
    return now() - start;
  }

  /** Returns how long the stretch took. */
  long finish() {
    long taken = taken();
    untilDelay -= taken;
    if (untilDelay > 0) {
      return taken;
    }
    untilDelay = 1L + random.nextInt(MOST_BETWEEN_DELAYS);
    return taken + 1 + random.nextInt(LONGEST_DELAY);
  }
}
