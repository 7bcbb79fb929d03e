package timeslice.kernel.thread;

/** Where a thread stands in its life. */
public enum State {
  NEW,
  READY,
  RUNNING,
  WAITING,
  TERMINATED
}
