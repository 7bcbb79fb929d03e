package timeslice.kernel.thread;

/** Names a thread in an event, which must stay true however the thread goes on. */
public record ThreadId(int tid, String name) {
  @Override
  public String toString() {
    return name;
  }
}
