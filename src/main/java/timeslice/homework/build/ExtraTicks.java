package timeslice.homework.build;

import java.util.List;
import timeslice.kernel.event.SourceLine;

/**
 * Ticks that are added around a probe's first call of one function.
 *
 * @param before how many its thread gets before the call
 * @param step the step inside the call at which one more comes, from 1; or {@link #NOWHERE} or
 *     {@link #AFTER}
 */
public record ExtraTicks(String function, int before, int step) {
  public static final int NOWHERE = 0;

  /** As soon as any thread's own code goes on. */
  public static final int AFTER = -1;

  public static final ExtraTicks NONE = new ExtraTicks("", 0, NOWHERE);

  /** A step inside the call at which SIGALRM could come. */
  public record Opening(int step, SourceLine line, long time) {}

  /**
   * A run with extra ticks.
   *
   * @param quantumLeft how many of the ticks before the call came until another thread ran, or all
   */
  public record Outcome(Exit exit, List<Opening> openings, int quantumLeft) {}
}
