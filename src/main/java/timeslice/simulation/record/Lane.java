package timeslice.simulation.record;

import timeslice.kernel.event.Event;
import timeslice.kernel.thread.Limits;
import timeslice.kernel.thread.ThreadId;

/**
 * One thread's history.
 *
 * @param marks what happened to it, other than its turns on the CPU
 */
public record Lane(
    ThreadId thread, long arrival, Track<Event.Transition> states, Track<Event.OfThread> marks) {
  Lane(ThreadId thread, long arrival) {
    this(thread, arrival, new Track<>(), new Track<>());
  }

  void add(Event.OfThread event) {
    if (event instanceof Event.Transition transition) {
      states.append(event.time(), transition);
    }
    if (event instanceof Event.ContextSwitched
        || event instanceof Event.ContextMade
        || event instanceof Event.SignalDelivered) {
      // These have lanes of their own.
      return;
    }
    if (!(event instanceof Event.Transition)
        || event instanceof Event.Arrived
        || event instanceof Event.Woken
        || event instanceof Event.Awoken
        || event instanceof Event.Terminated) {
      marks.append(event.time(), event);
    }
  }

  /** {@link Limits#NEVER} until it has ended. */
  public long finish() {
    return !states.isEmpty() && states.get(states.size() - 1) instanceof Event.Terminated end
        ? end.time()
        : Limits.NEVER;
  }

  int size() {
    return states.size() + marks.size();
  }

  /** Drops the history up to this time, but keeps the state that the thread was in then. */
  void dropUpTo(long time) {
    states.dropFirst(states.countUpTo(time) - 1);
    marks.dropFirst(marks.countUpTo(time));
  }
}
