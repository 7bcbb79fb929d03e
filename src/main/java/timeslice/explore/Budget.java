package timeslice.explore;

/**
 * The limits at which a search stops, if it has not yet covered every schedule.
 *
 * @param earlySignals how many timers may ring early in one schedule
 * @param jobs how many schedules may run side by side
 */
public record Budget(long nanos, long schedules, int earlySignals, int jobs) {
  public static final int MOST_JOBS = 256;
  public static final int USUAL_EARLY_SIGNALS = 2;
  public static final Budget USUAL = seconds(10);

  public Budget(long nanos, long schedules) {
    this(nanos, schedules, USUAL_EARLY_SIGNALS, everyCore());
  }

  public static int everyCore() {
    return Math.min(MOST_JOBS, Runtime.getRuntime().availableProcessors());
  }

  public Budget withJobs(int count) {
    return new Budget(nanos, schedules, earlySignals, count);
  }

  public static Budget seconds(double seconds) {
    return new Budget((long) (seconds * 1e9), Long.MAX_VALUE);
  }

  /** A budget with no time limit, so that the result depends only on the seed. */
  public static Budget schedules(long count) {
    return new Budget(Long.MAX_VALUE, count);
  }
}
