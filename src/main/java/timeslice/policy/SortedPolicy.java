package timeslice.policy;

import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import timeslice.kernel.Policy;
import timeslice.kernel.Tcb;
import timeslice.kernel.event.Reason;
import timeslice.kernel.thread.Attributes;
import timeslice.kernel.thread.Limits;
import timeslice.kernel.thread.State;
import timeslice.setting.Key;

/** A policy that runs the thread with the lowest key. */
abstract class SortedPolicy<K extends Comparable<K>> implements Policy {
  static final Reason ALONE = Reason.of("it is the only ready thread");

  /**
   * How a policy describes its keys, as patterns of a {@link Reason}.
   *
   * @param queue the name of the ready queue
   * @param key shows one key
   * @param better takes the better key, the rival, and the rival's key
   */
  record Wording(String queue, String key, String better) {}

  /** A thread's position in the ready queue. */
  private record Place<K extends Comparable<K>>(K key, long order, Tcb thread)
      implements Comparable<Place<K>> {
    @Override
    public int compareTo(Place<K> other) {
      int byKey = key.compareTo(other.key);
      return byKey != 0
          ? byKey
          : order != other.order
              ? Long.compare(order, other.order)
              : Integer.compare(thread.tid(), other.thread.tid());
    }
  }

  private final Wording wording;
  private final long quantum;
  private final Equals equals;
  private final NavigableSet<Place<K>> ready = new TreeSet<>();

  SortedPolicy(Wording wording, Settings settings) {
    this(wording, settings, settings.number(Key.QUANTUM));
  }

  SortedPolicy(Wording wording, Settings settings, long quantum) {
    this.wording = wording;
    this.quantum = quantum;
    equals = Equals.of(settings);
  }

  /** Must not change while the thread is in the ready queue. */
  abstract K key(Tcb thread);

  /** A key in the form that the wording's patterns take. */
  Object shown(K key) {
    return key;
  }

  private Place<K> placeOf(Tcb thread) {
    return new Place<>(key(thread), equals.order(thread), thread);
  }

  final @Nullable Tcb best() {
    return ready.isEmpty() ? null : ready.first().thread();
  }

  @Override
  public int compare(Tcb one, Tcb other) {
    // Having been ready for longer is no reason to preempt.
    return equals == Equals.LONGEST_READY
        ? key(one).compareTo(key(other))
        : placeOf(one).compareTo(placeOf(other));
  }

  /**
   * Why a better thread preempts the running one, or null. The pattern takes the running thread's
   * key, the better thread, and that thread's key.
   */
  final @Nullable Reason beaten(Tcb running, String pattern) {
    Tcb best = best();
    if (best == null || compare(best, running) >= 0) {
      return null;
    }
    Object own = shown(key(running));
    return key(best).compareTo(key(running)) == 0
        ? Reason.of(
            "{} ties with it ({}), and {}", best.id(), Reason.of(wording.key(), own), equals.clause)
        : Reason.of(pattern, own, best.id(), shown(key(best)));
  }

  @Override
  public void add(Tcb thread, Entry entry, long now) {
    enqueue(thread);
  }

  final void enqueue(Tcb thread) {
    ready.add(placeOf(thread));
  }

  @Override
  public void remove(Tcb thread) {
    if (thread.state() == State.READY) {
      ready.remove(placeOf(thread));
    }
  }

  @Override
  public @Nullable Choice pick(long now) {
    Place<K> first = ready.pollFirst();
    return first == null
        ? null
        : new Choice(
            first.thread(), quantum, ready.isEmpty() ? ALONE : whyBefore(first, ready.first()));
  }

  private Reason whyBefore(Place<K> first, Place<K> second) {
    if (first.key().compareTo(second.key()) != 0) {
      return Reason.of(
          wording.better(), shown(first.key()), second.thread().id(), shown(second.key()));
    }
    Reason tie = tie(second.thread(), Reason.of(wording.key(), shown(first.key())), equals);
    return equals == Equals.LONGEST_READY
        ? Ties.withRule(tie, first.thread(), second.thread())
        : tie;
  }

  static Reason tie(Tcb rival, Reason value, Equals rule) {
    return Reason.of("it ties with {} ({}), and {}", rival.id(), value, rule.clause);
  }

  /** What the queue shows beside a thread. */
  String label(Tcb thread) {
    return Reason.of(wording.key(), shown(key(thread))).toString();
  }

  @Override
  public List<QueueView> queues(long now) {
    return List.of(
        new QueueView(
            wording.queue(), ready.size(), ready.stream().map(Place::thread), this::label));
  }

  @Override
  public boolean couldShutOut(Attributes hog, Attributes other) {
    return quantum == Limits.NEVER;
  }
}
