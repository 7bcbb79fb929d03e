package timeslice.policy;

import org.jspecify.annotations.Nullable;
import timeslice.kernel.Limits;
import timeslice.kernel.Reason;
import timeslice.kernel.Tcb;
import timeslice.kernel.Words;

/** Shortest remaining time first: a thread with less of its burst left takes the CPU. */
public final class Srtf extends SortedPolicy<Long> {
  public Srtf() {
    super("by time left", Limits.NEVER);
  }

  @Override
  Long key(Tcb thread) {
    return thread.burst();
  }

  @Override
  String show(Long left) {
    return Words.ms(left) + " left";
  }

  @Override
  String compared(Long best, String rival, Long rivals) {
    return "it has " + show(best) + ", and " + rival + " has " + Words.count(rivals);
  }

  @Override
  public @Nullable Reason preempts(Tcb running) {
    Tcb best = best();
    if (best == null || best.burst() >= running.burst()) {
      return null;
    }
    long own = running.burst();
    long its = best.burst();
    return () -> "it has " + show(own) + ", and " + best.name() + " only " + Words.count(its);
  }
}
