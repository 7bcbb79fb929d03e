package timeslice.policy;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import timeslice.kernel.Policy;
import timeslice.kernel.Tcb;
import timeslice.kernel.event.Reason;
import timeslice.kernel.thread.Attributes;
import timeslice.kernel.thread.Limits;
import timeslice.text.Time;
import timeslice.text.Words;

/** Highest response ratio next: (time since it became READY + burst) / burst. */
final class Hrrn implements Policy {
  static final Description DESCRIPTION =
      new Description(
              "Highest response ratio next",
              "Short bursts go first, but a thread's claim grows the longer it has been ready.",
              settings -> new Hrrn())
          .with(PolicyKind.Trait.NEEDS_BURSTS)
          .rules(
              settings ->
                  List.of(
                      "The ratio is (time since it became READY + burst) / burst. Nothing is"
                          + " preempted."));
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
      return new Choice(thread, Limits.NEVER, SortedPolicy.ALONE);
    }
    Ratio own = Ratio.of(thread, now);
    Ratio its = Ratio.of(second, now);
    Reason reason =
        own.compareTo(its) == 0
            ? SortedPolicy.tie(second, Reason.of("ratio {}", own.value()), Equals.LONGEST_READY)
            : Reason.of("its ratio is {}, and that of {} is {}", own, second.id(), its);
    return new Choice(thread, Limits.NEVER, reason);
  }

  // Ratios grow at different rates, so their order changes and every pick checks all threads.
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

    @Override
    public String toString() {
      return "(%1$s + %2$s) / %2$s = %3$s"
          .formatted(Time.plain(queued), Time.plain(burst), value());
    }
  }
}
