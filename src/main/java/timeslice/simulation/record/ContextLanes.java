package timeslice.simulation.record;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import timeslice.kernel.event.ContextId;
import timeslice.kernel.event.Event;
import timeslice.kernel.thread.State;
import timeslice.kernel.thread.ThreadId;

/** Follows which context each thread and each CPU is in, in a form that is quick to draw. */
public final class ContextLanes {
  /** Above this many lanes, those with no turn left are dropped with the old turns. */
  private static final int MOST_KEPT = 1000;

  private final List<ContextLane> made = new ArrayList<>();
  private final Map<ContextId, ContextLane> byContext = new HashMap<>();
  private final Map<ThreadId, ContextLane> own = new HashMap<>();
  private final Map<ThreadId, ContextLane> current = new HashMap<>();
  private final Set<ThreadId> left = new HashSet<>();
  private final Map<ThreadId, Integer> cpuOf = new HashMap<>();
  private final Map<Integer, Track<Turn>> cpus = new HashMap<>();

  ContextLanes() {}

  void add(Event event) {
    if (event instanceof Event.ContextMade making) {
      laneOf(making.context(), making).add(making, null);
    } else if (event instanceof Event.ContextSwitched change
        && !change.from().equals(change.to())) {
      laneOf(change.from(), change).add(change, null);
      ContextLane to = laneOf(change.to(), change);
      current.put(change.thread(), to);
      show(cpuOf.get(change.thread()), to.add(change, State.RUNNING));
    } else if (event instanceof Event.Transition move) {
      Turn turn =
          current.computeIfAbsent(move.thread(), key -> ownLane(move)).add(move, move.state());
      if (move instanceof Event.Dispatched dispatch) {
        cpuOf.put(move.thread(), dispatch.cpu());
      }
      show(turn.runs() ? cpuOf.get(move.thread()) : cpuOf.remove(move.thread()), turn);
    }
  }

  private void show(@Nullable Integer cpu, Turn turn) {
    if (cpu != null) {
      cpus.computeIfAbsent(cpu, key -> new Track<>()).append(turn.cause().time(), turn);
    }
  }

  private ContextLane ownLane(Event.OfThread event) {
    return own.computeIfAbsent(
        event.thread(), thread -> new ContextLane(null, thread, event.time(), new Track<>()));
  }

  private ContextLane laneOf(ContextId context, Event.OfThread event) {
    ContextLane lane = byContext.get(context);
    if (lane == null && !context.isMade()) {
      // The first event to name a thread's own stack is that thread's switch away from it.
      lane = ownLane(event);
      left.add(event.thread());
    } else if (lane == null) {
      lane = new ContextLane(context, event.thread(), event.time(), new Track<>());
      made.add(-indexOf(context.id()) - 1, lane);
    }
    byContext.put(context, lane);
    return lane;
  }

  void dropUpTo(long time) {
    if (made.size() > MOST_KEPT) {
      Set<ContextLane> inUse = Collections.newSetFromMap(new IdentityHashMap<>());
      inUse.addAll(current.values());
      Predicate<ContextLane> old =
          lane ->
              lane.context() != null
                  && lane.turns().countUpTo(time) == lane.turns().size()
                  && !inUse.contains(lane);
      made.removeIf(old);
      byContext.values().removeIf(old);
    }
    Stream.concat(
            Stream.concat(made.stream(), own.values().stream()).map(ContextLane::turns),
            cpus.values().stream())
        .forEach(turns -> turns.dropFirst(turns.countUpTo(time) - 1));
  }

  /** Whether the program has made no context. */
  public boolean isEmpty() {
    return byContext.isEmpty();
  }

  /** The lanes of the stacks that were given to makecontext, by their ids. */
  public List<ContextLane> made() {
    return Collections.unmodifiableList(made);
  }

  /** The place of a context's id in {@link #made}; negative if it is not there. */
  public int indexOf(int id) {
    int low = 0;
    int high = made.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      int found = requireNonNull(made.get(middle).context()).id();
      if (found == id) {
        return middle;
      } else if (found < id) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return -low - 1;
  }

  /** The lane of a thread's own stack; null unless the thread has left that stack at some time. */
  public @Nullable ContextLane own(ThreadId thread) {
    return left.contains(thread) ? own.get(thread) : null;
  }

  /** The turns on one CPU. A turn that does not run leaves the CPU empty. */
  public Track<Turn> onCpu(int cpu) {
    return cpus.getOrDefault(cpu, new Track<>());
  }
}
