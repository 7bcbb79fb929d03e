package timeslice.simulation.record;

import org.jspecify.annotations.Nullable;
import timeslice.kernel.event.Event;
import timeslice.kernel.thread.State;
import timeslice.kernel.thread.ThreadId;

/**
 * A thread's stay in one state.
 *
 * @param exit the event that ended it, or null if it has not ended
 */
public record Span(Event.Transition entry, Event.@Nullable Transition exit, long end) {
  /** The stay that begins with this item of a lane's or a resource's track. */
  public static Span at(Track<Event.Transition> track, int index, long now) {
    return index + 1 < track.size()
        ? new Span(track.get(index), track.get(index + 1), track.time(index + 1))
        : new Span(track.get(index), null, now);
  }

  public long start() {
    return entry.time();
  }

  public State state() {
    return entry.state();
  }

  public ThreadId thread() {
    return entry.thread();
  }

  /** The CPU of a span in the RUNNING state. */
  public int cpu() {
    return ((Event.Dispatched) entry).cpu();
  }
}
