package timeslice.kernel;

/** What is fixed about a thread when it is made. */
public record Attributes(String name, Priority priority, boolean deferred, int rank, int weight) {
  private static final int DEFAULT_WEIGHT = 100;

  /** With the default rank and weight. */
  public Attributes(String name, Priority priority, boolean deferred) {
    this(name, priority, deferred, priority.rank(), DEFAULT_WEIGHT);
  }
}
