package timeslice.simulation.diagnose;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import timeslice.kernel.Tcb;
import timeslice.kernel.thread.Limits;
import timeslice.kernel.thread.Reach;

/** Which stuck thread could wake which other, if it were woken itself. */
final class WaitGraph {
  private final Map<Tcb, Integer> wouldSet = new LinkedHashMap<>();

  /** For each event, a bit for each event that could be set as a result of setting it. */
  private final int[] leadsTo = new int[Limits.EVENTS];

  WaitGraph(List<Tcb> stuck) {
    for (Tcb thread : stuck) {
      int events = thread.body().reach(Reach.ALL_EVENTS, thread.cancelPending()).events();
      wouldSet.put(thread, events);
      leadsTo[thread.awaitedEvent()] |= events;
    }
    for (int via = 0; via < leadsTo.length; via++) {
      for (int event = 0; event < leadsTo.length; event++) {
        if (has(leadsTo[event], via)) {
          leadsTo[event] |= leadsTo[via];
        }
      }
    }
  }

  /** Another stuck thread that could set the event for which this one waits. */
  @Nullable Tcb setterFor(Tcb thread) {
    return setter(thread, Reach.ALL_EVENTS);
  }

  /** Like {@link #setterFor}, but a thread that also waits for this one, directly or indirectly. */
  @Nullable Tcb partnerInCycle(Tcb thread) {
    int direct = wouldSet.getOrDefault(thread, 0);
    int events = direct;
    for (int event = 0; event < leadsTo.length; event++) {
      events |= has(direct, event) ? leadsTo[event] : 0;
    }
    return setter(thread, events);
  }

  private @Nullable Tcb setter(Tcb thread, int waitingForOneOf) {
    for (Map.Entry<Tcb, Integer> entry : wouldSet.entrySet()) {
      Tcb other = entry.getKey();
      if (other != thread
          && has(entry.getValue(), thread.awaitedEvent())
          && has(waitingForOneOf, other.awaitedEvent())) {
        return other;
      }
    }
    return null;
  }

  private static boolean has(int events, int event) {
    return (events >> event & 1) != 0;
  }
}
