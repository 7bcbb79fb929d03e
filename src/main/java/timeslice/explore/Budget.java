package timeslice.explore;

/** The limits at which a search stops, if it has not yet covered every schedule. */
public record Budget(long nanos, long schedules) {
  public static final Budget USUAL = seconds(10);

  public static Budget seconds(double seconds) {
    return new Budget((long) (seconds * 1e9), Long.MAX_VALUE);
  }

  /** A budget with no time limit, so that the result depends only on the seed. */
  public static Budget schedules(long count) {
    return new Budget(Long.MAX_VALUE, count);
  }
}
