package timeslice.kernel.thread;

/** Identifies a thread in an event. It is immutable, so an old event stays true. */
public record ThreadId(int tid, String name) {
  @Override
  public String toString() {
    return name;
  }
}
