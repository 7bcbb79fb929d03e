package timeslice.policy;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import timeslice.kernel.Tcb;
import timeslice.kernel.thread.State;
import timeslice.text.Time;

/** Runs the thread with the lowest pass value, which is its CPU time relative to its weight. */
abstract class FairShare extends SortedPolicy<Fraction> {
  /** A thread's pass when it had used this much CPU time. */
  private record Pass(Fraction value, long cpuTime) {}

  private static final Pass START = new Pass(Fraction.ZERO, 0);

  private final long scale;
  private final Map<Tcb, Pass> passes = new HashMap<>();

  /** The threads that have a CPU, or are being switched to. */
  private final Set<Tcb> chosen = new HashSet<>();

  private Fraction lastToLeave = Fraction.ZERO;
  private long totalWeight;

  /** A pass grows by CPU time in ms × scale / weight. */
  FairShare(Wording wording, Settings settings, long scale) {
    super(wording, settings);
    this.scale = scale;
  }

  abstract long weight(Tcb thread);

  /** The total weight of the ready and running threads. */
  final long totalWeight() {
    return totalWeight;
  }

  private Fraction pass(Tcb thread, long now) {
    Pass pass = passes.getOrDefault(thread, START);
    return pass.value()
        .plus((thread.cpuTime(now) - pass.cpuTime()) * scale, weight(thread) * Time.MS);
  }

  @Override
  public final void add(Tcb thread, Entry entry, long now) {
    Fraction pass = pass(thread, now);
    if (chosen.remove(thread)) {
      lastToLeave = pass;
    } else {
      // Time spent away earns no credit. Otherwise a new thread would have the CPU to itself.
      pass = Collections.max(List.of(pass, lowestPass(now)));
      totalWeight += weight(thread);
    }
    passes.put(thread, new Pass(pass, thread.cpuTime(now)));
    enqueue(thread);
  }

  private Fraction lowestPass(long now) {
    return Stream.concat(chosen.stream(), Stream.ofNullable(best()))
        .map(thread -> pass(thread, now))
        .min(Comparator.naturalOrder())
        .orElse(lastToLeave);
  }

  @Override
  public @Nullable Choice pick(long now) {
    Choice choice = super.pick(now);
    if (choice != null) {
      chosen.add(choice.thread());
    }
    return choice;
  }

  @Override
  public final void remove(Tcb thread) {
    super.remove(thread);
    if (thread.state() == State.READY) {
      chosen.remove(thread);
      totalWeight -= weight(thread);
    }
  }

  @Override
  public final void onWait(Tcb thread, Levels levels) {
    leave(thread);
  }

  @Override
  public final void onEnd(Tcb thread) {
    leave(thread);
    passes.remove(thread);
  }

  private void leave(Tcb thread) {
    if (chosen.remove(thread)) {
      lastToLeave = pass(thread, thread.since());
      totalWeight -= weight(thread);
    }
  }

  @Override
  final Fraction key(Tcb thread) {
    return passes.getOrDefault(thread, START).value();
  }
}
