package timeslice.policy;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import timeslice.kernel.Attributes;
import timeslice.kernel.Limits;
import timeslice.kernel.Policy;
import timeslice.kernel.Tcb;
import timeslice.kernel.Words;

/** Highest response ratio next: (time since it became READY + burst) / burst. */
public final class Hrrn implements Policy {
  private final Set<Tcb> ready = new LinkedHashSet<>();

  @Override
  public void add(Tcb thread, Entry entry, long now) {
    ready.add(thread);
  }

  @Override
  public void remove(Tcb thread) {
    ready.remove(thread);
  }

  @Override
  public @Nullable Choice pick(long now) {
    Tcb thread = best(now);
    if (thread == null) {
      return null;
    }
    ready.remove(thread);
    Tcb second = best(now);
    if (second == null) {
      return new Choice(thread, Limits.NEVER, () -> SortedPolicy.ALONE);
    }
    Ratio own = Ratio.of(thread, now);
    Ratio its = Ratio.of(second, now);
    return new Choice(
        thread,
        Limits.NEVER,
        () ->
            own.compareTo(its) == 0
                ? SortedPolicy.tie(second, "ratio " + own.value())
                : "its ratio is "
                    + own.formula()
                    + ", and that of "
                    + second.name()
                    + " is "
                    + its.formula());
  }

  // Ratios grow at different rates, so no order lasts and every pick looks at all.
  private @Nullable Tcb best(long now) {
    Tcb best = null;
    for (Tcb thread : ready) {
      if (best == null || Ratio.of(thread, now).compareTo(Ratio.of(best, now)) > 0) {
        best = thread;
      }
    }
    return best;
  }

  @Override
  public List<QueueView> queues(long now) {
    Stream<Tcb> sorted =
        ready.stream().sorted((a, b) -> Ratio.of(b, now).compareTo(Ratio.of(a, now)));
    return List.of(
        new QueueView(
            "by ratio", ready.size(), sorted, thread -> "ratio " + Ratio.of(thread, now).value()));
  }

  @Override
  public boolean couldShutOut(Attributes hog, Attributes other) {
    return true;
  }

  private record Ratio(long queued, long burst) implements Comparable<Ratio> {
    static Ratio of(Tcb thread, long now) {
      return new Ratio(now - thread.since(), thread.burst());
    }

    /** Cross-multiplies in 128 bits, so that ties are exact. */
    @Override
    public int compareTo(Ratio other) {
      int high =
          Long.compare(
              Math.multiplyHigh(queued, other.burst), Math.multiplyHigh(other.queued, burst));
      return high != 0 ? high : Long.compareUnsigned(queued * other.burst, other.queued * burst);
    }

    String value() {
      return Words.decimal((double) (queued + burst) / burst);
    }

    String formula() {
      return "(" + queued + " + " + burst + ") / " + burst + " = " + value();
    }
  }
}
