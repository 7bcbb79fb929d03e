package timeslice.policy;

import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import timeslice.kernel.Attributes;
import timeslice.kernel.Limits;
import timeslice.kernel.Policy;
import timeslice.kernel.State;
import timeslice.kernel.Tcb;

/** A policy that runs the thread with the lowest key; among equals, the one READY first. */
abstract class SortedPolicy<K extends Comparable<K>> implements Policy {
  static final String ALONE = "it is the only ready thread";

  private final String order;
  private final long quantum;
  private final NavigableSet<Tcb> ready = new TreeSet<>(this::compare);

  SortedPolicy(String order, long quantum) {
    this.order = order;
    this.quantum = quantum;
  }

  /** Must not change while the thread is READY. */
  abstract K key(Tcb thread);

  /** A key as the queue shows it. */
  abstract String show(K key);

  /** Says why one key beats another thread's. */
  abstract String compared(K best, String rival, K rivals);

  private int compare(Tcb a, Tcb b) {
    int byKey = key(a).compareTo(key(b));
    return byKey != 0 ? byKey : Long.compare(a.turn(), b.turn());
  }

  final @Nullable Tcb best() {
    return ready.isEmpty() ? null : ready.first();
  }

  @Override
  public void add(Tcb thread, Entry entry, long now) {
    ready.add(thread);
  }

  @Override
  public void remove(Tcb thread) {
    if (thread.state() == State.READY) {
      ready.remove(thread);
    }
  }

  @Override
  public @Nullable Choice pick(long now) {
    Tcb thread = ready.pollFirst();
    if (thread == null) {
      return null;
    }
    Tcb second = best();
    if (second == null) {
      return new Choice(thread, quantum, () -> ALONE);
    }
    K key = key(thread);
    K seconds = key(second);
    return new Choice(
        thread,
        quantum,
        () ->
            key.compareTo(seconds) == 0
                ? tie(second, show(key))
                : compared(key, second.name(), seconds));
  }

  static String tie(Tcb rival, String value) {
    return "it ties with " + rival.name() + " (" + value + "), and became ready first";
  }

  @Override
  public List<QueueView> queues(long now) {
    return List.of(new QueueView(order, ready.size(), ready.stream(), thread -> show(key(thread))));
  }

  @Override
  public boolean couldShutOut(Attributes hog, Attributes other) {
    return quantum == Limits.NEVER;
  }
}
