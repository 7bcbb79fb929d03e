package timeslice.kernel;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import timeslice.kernel.thread.Attributes;
import timeslice.kernel.thread.Limits;
import timeslice.kernel.thread.State;

/** Every thread of a run, by TID and by name. */
public final class ThreadTable {
  /** How many ended threads are kept, so that endless creation cannot fill the memory. */
  private static final int ENDED_KEPT = 2 * Limits.THREADS;

  private final List<Tcb> all = new ArrayList<>();
  private final List<Tcb> terminated = new ArrayList<>();

  private final Map<String, NavigableMap<Integer, Tcb>> liveByName = new HashMap<>();

  private @Nullable Tcb reclaimer;
  private int lastTid;
  private int alive;

  ThreadTable() {}

  /** All threads in TID order, including released ones. */
  public List<Tcb> all() {
    return Collections.unmodifiableList(all);
  }

  /** The thread with this TID, or null if there is none yet or it is forgotten. */
  public @Nullable Tcb get(int tid) {
    int low = 0;
    int high = all.size() - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (all.get(middle).tid() < tid) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return high >= 0 && all.get(low).tid() == tid ? all.get(low) : null;
  }

  /** The threads that await release, in the order that they ended. */
  public Collection<Tcb> terminated() {
    return terminated;
  }

  /** How many threads have not ended, not counting the reclaimer. */
  public int alive() {
    return alive;
  }

  /** How many old ended threads are no longer listed. */
  public int forgotten() {
    return lastTid - all.size();
  }

  public @Nullable Tcb reclaimer() {
    return reclaimer;
  }

  Tcb add(Attributes attributes, long arrival, ThreadBody body) {
    if (all.size() - alive > ENDED_KEPT) {
      forgetOlderHalf();
    }
    Tcb thread = new Tcb(++lastTid, attributes, arrival, body);
    all.add(thread);
    alive++;
    return thread;
  }

  void setReclaimer(Tcb thread) {
    reclaimer = thread;
    alive--;
  }

  private void forgetOlderHalf() {
    int oldest = all.get(all.size() - ENDED_KEPT / 2).tid();
    Predicate<Tcb> old = thread -> thread.state() == State.TERMINATED && thread.tid() < oldest;
    all.removeIf(old);
    terminated.removeIf(old);
  }

  void arrive(Tcb thread) {
    liveByName.computeIfAbsent(thread.name(), name -> new TreeMap<>()).put(thread.tid(), thread);
  }

  /** The lowest TID with this name that has arrived and not ended. */
  public @Nullable Tcb named(String name) {

    NavigableMap<Integer, Tcb> namesakes = liveByName.get(name);
    return namesakes == null ? null : namesakes.firstEntry().getValue();
  }

  void end(Tcb thread) {
    NavigableMap<Integer, Tcb> namesakes = requireNonNull(liveByName.get(thread.name()));
    namesakes.remove(thread.tid());
    if (namesakes.isEmpty()) {
      liveByName.remove(thread.name());
    }
    terminated.add(thread);
    alive--;
  }

  List<Tcb> release(long now) {
    List<Tcb> released = new ArrayList<>(terminated);
    terminated.clear();
    // The sort is stable, so equals keep the order that they ended in.
    released.sort(Comparator.comparingInt(Tcb::level));
    for (Tcb thread : released) {
      thread.release(now);
    }
    return released;
  }
}
