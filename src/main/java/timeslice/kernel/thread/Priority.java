package timeslice.kernel.thread;

/** A thread's base priority, best first. */
public enum Priority {
  H,
  M,
  L;

  /** The rank of a thread that is given none. */
  public int rank() {
    return ordinal() + 1;
  }
}
