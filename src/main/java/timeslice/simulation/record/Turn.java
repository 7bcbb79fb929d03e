package timeslice.simulation.record;

import org.jspecify.annotations.Nullable;
import timeslice.kernel.event.ContextId;
import timeslice.kernel.event.Event;
import timeslice.kernel.thread.State;

/**
 * What a context or a CPU does from one event until the next turn.
 *
 * @param context null for the thread's own stack
 * @param state the thread's state while it is in the context; null once it has left
 * @param ranBefore how long the context had run before this turn
 */
public record Turn(
    Event.OfThread cause, @Nullable ContextId context, @Nullable State state, long ranBefore) {
  public boolean runs() {
    return state == State.RUNNING;
  }

  public String name() {
    return context == null ? cause.thread().name() : context.name();
  }
}
