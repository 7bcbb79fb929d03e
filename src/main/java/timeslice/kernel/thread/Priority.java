package timeslice.kernel.thread;

/** A thread's base priority, best first. */
public enum Priority {
  H,
  M,
  L;

  /** The default rank of a thread with this priority. */
  public int rank() {
    return ordinal() + 1;
  }
}
