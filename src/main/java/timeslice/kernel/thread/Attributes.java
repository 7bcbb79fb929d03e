package timeslice.kernel.thread;

/**
 * What is fixed about a thread when it is created.
 *
 * @param period {@link Limits#NEVER} if the thread has no period; the same goes for the deadline
 */
public record Attributes(
    String name,
    Priority priority,
    boolean deferred,
    int rank,
    int weight,
    int nice,
    long period,
    long deadline) {
  private static final int DEFAULT_WEIGHT = 100;

  /** Uses the defaults for the other attributes. */
  public Attributes(String name, Priority priority, boolean deferred) {
    this(name, priority, deferred, priority.rank(), DEFAULT_WEIGHT, 0, Limits.NEVER, Limits.NEVER);
  }

  public boolean isPeriodic() {
    return period != Limits.NEVER;
  }
}
