package timeslice.simulation.record;

import org.jspecify.annotations.Nullable;
import timeslice.kernel.event.ContextId;
import timeslice.kernel.event.Event;
import timeslice.kernel.thread.State;
import timeslice.kernel.thread.ThreadId;

/**
 * The history of one context.
 *
 * @param context null for the thread's own stack
 * @param thread the one that made it or owns it
 * @param since when it was made
 */
public record ContextLane(
    @Nullable ContextId context, ThreadId thread, long since, Track<Turn> turns) {
  public String name() {
    return context == null ? thread.name() : context.name();
  }

  Turn add(Event.OfThread cause, @Nullable State state) {
    Turn turn = new Turn(cause, context, state, (long) ranUntil((double) cause.time()));
    turns.append(cause.time(), turn);
    return turn;
  }

  /** How long it has run up to this time. Only the difference between two times has a meaning. */
  public double ranUntil(double time) {
    int index = turns.countUpTo((long) Math.floor(time)) - 1;
    if (index < 0) {
      return turns.isEmpty() ? 0 : (double) turns.get(0).ranBefore();
    }
    Turn turn = turns.get(index);
    return (double) turn.ranBefore() + (turn.runs() ? time - (double) turns.time(index) : 0);
  }
}
