package timeslice.simulation.record;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import timeslice.kernel.event.Event;
import timeslice.simulation.Simulation;

/**
 * The deadlines that a run has missed, by time and then by TID. Only the first million are kept.
 */
public final class Misses {
  private static final int MOST = 1_000_000;

  private final List<Event.Missed> missed = new ArrayList<>();

  /** Starts to listen. */
  public Misses(Simulation simulation) {
    if (simulation.setup().scenario().hasDeadlines()) {
      simulation.listen(
          event -> {
            if (event instanceof Event.Missed miss && missed.size() < MOST) {
              missed.add(miss);
            }
          });
    }
  }

  public List<Event.Missed> list() {
    return Collections.unmodifiableList(missed);
  }
}
