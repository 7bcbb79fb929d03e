package timeslice.policy;

/** Round robin: first come, first served, for one quantum at a time. */
public final class RoundRobin extends Fcfs {
  private final long quantum;

  public RoundRobin(long quantum) {
    this.quantum = quantum;
  }

  @Override
  long quantum() {
    return quantum;
  }
}
