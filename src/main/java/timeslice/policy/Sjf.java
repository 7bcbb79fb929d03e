package timeslice.policy;

import timeslice.kernel.Limits;
import timeslice.kernel.Tcb;
import timeslice.kernel.Words;

/** Shortest job first: the shortest next CPU burst runs to its end. */
public final class Sjf extends SortedPolicy<Long> {
  public Sjf() {
    super("by burst", Limits.NEVER);
  }

  @Override
  Long key(Tcb thread) {
    return thread.burst();
  }

  @Override
  String show(Long burst) {
    return Words.ms(burst);
  }

  @Override
  String compared(Long best, String rival, Long rivals) {
    return "its burst is "
        + Words.ms(best)
        + ", and that of "
        + rival
        + " is "
        + Words.count(rivals);
  }
}
