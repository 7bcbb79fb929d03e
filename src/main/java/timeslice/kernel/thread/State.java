package timeslice.kernel.thread;

/** The state of a thread. */
public enum State {
  NEW,
  READY,
  RUNNING,
  WAITING,
  TERMINATED
}
