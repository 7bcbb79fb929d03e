package timeslice.explore;

/**
 * The limits at which a search stops, if it has not yet covered every schedule.
 *
 * @param earlySignals how many timers may ring early in one schedule
 */
public record Budget(long nanos, long schedules, int earlySignals) {
  public static final int USUAL_EARLY_SIGNALS = 2;
  public static final Budget USUAL = seconds(10);

  public Budget(long nanos, long schedules) {
    this(nanos, schedules, USUAL_EARLY_SIGNALS);
  }

  public static Budget seconds(double seconds) {
    return new Budget((long) (seconds * 1e9), Long.MAX_VALUE);
  }

  /** A budget with no time limit, so that the result depends only on the seed. */
  public static Budget schedules(long count) {
    return new Budget(Long.MAX_VALUE, count);
  }
}
