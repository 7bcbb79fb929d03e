package timeslice.policy;

import org.jspecify.annotations.Nullable;
import timeslice.kernel.Attributes;
import timeslice.kernel.Limits;
import timeslice.kernel.Reason;
import timeslice.kernel.Tcb;

/** Priority scheduling: the lowest rank runs; with a quantum, equal ranks take turns. */
public final class FixedPriority extends SortedPolicy<Integer> {
  private final boolean preemptive;
  private final boolean takesTurns;

  /** A quantum of 0 is none. */
  public FixedPriority(boolean preemptive, long quantum) {
    super("by rank", quantum == 0 ? Limits.NEVER : quantum);
    this.preemptive = preemptive;
    this.takesTurns = quantum != 0;
  }

  @Override
  public int startLevel(Attributes thread) {
    return thread.rank();
  }

  @Override
  public String levelName(int level) {
    return Integer.toString(level);
  }

  @Override
  Integer key(Tcb thread) {
    return thread.level();
  }

  @Override
  String show(Integer rank) {
    return "rank " + rank;
  }

  @Override
  String compared(Integer best, String rival, Integer rivals) {
    return "it has rank " + best + ", and " + rival + " has " + rivals;
  }

  @Override
  public @Nullable Reason preempts(Tcb running) {
    Tcb best = preemptive ? best() : null;
    if (best == null || best.level() >= running.level()) {
      return null;
    }
    return () -> compared(running.level(), best.name(), best.level()) + ", which is better";
  }

  @Override
  public boolean couldShutOut(Attributes hog, Attributes other) {
    if (takesTurns) {
      return other.rank() > hog.rank();
    }
    return !preemptive || other.rank() >= hog.rank();
  }
}
