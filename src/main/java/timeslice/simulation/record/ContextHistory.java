package timeslice.simulation.record;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import timeslice.kernel.Tcb;
import timeslice.kernel.event.ContextId;
import timeslice.kernel.event.Event;
import timeslice.kernel.event.Signal;
import timeslice.kernel.thread.ThreadId;
import timeslice.simulation.Simulation;

/** The part of a recording that is about a program's contexts and signals. */
public final class ContextHistory {
  /** When more lanes than this have been made, the old ones are dropped with the old switches. */
  private static final int MOST_KEPT = 1000;

  /** A lane, and the thread that made it or owns it. */
  public record Entry(ContextId context, ThreadId thread) {}

  /** A thread is in one lane from one switch to the next, whether or not it has the CPU. */
  public record Stay(ContextId context, ThreadId thread, long start, long end) {}

  private final Simulation simulation;
  private final Track<Event.ContextMade> made = new Track<>();
  private final Map<ThreadId, Track<Event.ContextSwitched>> switches = new HashMap<>();
  private final Map<ThreadId, ContextId> ownLanes = new HashMap<>();
  private final Track<Event.SignalDelivered> signals = new Track<>();
  private final Map<Signal, Track<Event.SignalDelivered>> bySignal = new LinkedHashMap<>();
  private long start;

  ContextHistory(Simulation simulation) {
    this.simulation = simulation;
  }

  void add(Event.OfProgram event) {
    if (event instanceof Event.ContextMade making) {
      made.append(event.time(), making);
    } else if (event instanceof Event.SignalDelivered delivery) {
      signals.append(event.time(), delivery);
      bySignal
          .computeIfAbsent(delivery.signal(), key -> new Track<>())
          .append(event.time(), delivery);
    } else if (event instanceof Event.ContextSwitched change) {
      ownLanes.putIfAbsent(event.thread(), change.from());
      switches.computeIfAbsent(event.thread(), key -> new Track<>()).append(event.time(), change);
    }
  }

  void dropUpTo(long time) {
    made.dropFirst(Math.min(made.countUpTo(time), made.size() - MOST_KEPT));
    switches.values().forEach(track -> track.dropFirst(track.countUpTo(time)));
    signals.dropFirst(signals.countUpTo(time));
    bySignal.values().forEach(track -> track.dropFirst(track.countUpTo(time)));
    start = time + 1;
  }

  public Track<Event.ContextMade> made() {
    return made;
  }

  public Track<Event.SignalDelivered> signals() {
    return signals;
  }

  /** A track for each signal that has been delivered. */
  public Collection<Track<Event.SignalDelivered>> bySignal() {
    return Collections.unmodifiableCollection(bySignal.values());
  }

  /** The thread's switches and jumps. A jump may stay in its lane. */
  public Track<Event.ContextSwitched> switches(ThreadId thread) {
    return switches.getOrDefault(thread, new Track<>());
  }

  /**
   * The lane that the thread is in at the end of this instant; null unless the run is a program's.
   */
  public @Nullable ContextId laneAt(ThreadId thread, long time) {
    Track<Event.ContextSwitched> track = switches(thread);
    int next = track.countUpTo(time);
    Tcb tcb = simulation.thread(thread.tid());
    return next < track.size()
        ? track.get(next).from()
        : tcb == null ? null : simulation.code().context(tcb);
  }

  /** Every lane, by its id. */
  public List<Entry> lanes() {
    Map<Integer, Entry> lanes = new TreeMap<>();
    made.forEach(
        event -> lanes.put(event.context().id(), new Entry(event.context(), event.thread())));
    ownLanes.forEach((thread, context) -> lanes.put(context.id(), new Entry(context, thread)));
    stays()
        .forEach(
            stay ->
                lanes.putIfAbsent(stay.context().id(), new Entry(stay.context(), stay.thread())));
    return List.copyOf(lanes.values());
  }

  /** Every stay that is still kept, in the order of their starts. */
  public List<Stay> stays() {
    List<Stay> stays = new ArrayList<>();
    for (Tcb thread : simulation.kernel().threads().all()) {
      long from = Math.max(start, thread.arrival());
      for (Event.ContextSwitched change : switches(thread.id())) {
        if (!change.from().equals(change.to())) {
          stays.add(new Stay(change.from(), thread.id(), from, change.time()));
          from = change.time();
        }
      }
      ContextId last = simulation.code().context(thread);
      long end = Math.min(thread.finish(), simulation.now());
      if (last != null && end >= from) {
        stays.add(new Stay(last, thread.id(), from, end));
      }
    }
    stays.sort(Comparator.comparingLong(Stay::start));
    return stays;
  }
}
