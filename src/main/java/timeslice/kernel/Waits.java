package timeslice.kernel;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The threads that wait: on a timer, or in the queue of an event. */
public final class Waits {
  /** Best current priority first, and then whoever entered its state first. */
  static final Comparator<Tcb> BY_LEVEL =
      (a, b) ->
          a.level != b.level ? Integer.compare(a.level, b.level) : Long.compare(a.turn, b.turn);

  private final NavigableSet<Tcb> timers =
      new TreeSet<>(
          (a, b) -> a.due != b.due ? Long.compare(a.due, b.due) : Long.compare(a.turn, b.turn));
  private final List<NavigableSet<Tcb>> events = new ArrayList<>();

  // Asked for at every step, so it is not looked up each time.
  private long nextDue = Limits.NEVER;

  Waits() {
    for (int event = 0; event < Limits.EVENTS; event++) {
      events.add(new TreeSet<>(BY_LEVEL));
    }
  }

  /** The threads that have yet to arrive or are in a timed wait, soonest first. */
  public Collection<Tcb> timers() {
    return Collections.unmodifiableCollection(timers);
  }

  /** An event's waiters, in the order that it would wake them. */
  public Collection<Tcb> waiters(int event) {
    return Collections.unmodifiableCollection(events.get(event));
  }

  long nextDue() {
    return nextDue;
  }

  void setTimer(Tcb thread, long due) {
    thread.due = due;
    timers.add(thread);
    nextDue = Math.min(nextDue, due);
  }

  @Nullable Tcb takeDue(long now) {
    if (nextDue > now) {
      return null;
    }
    Tcb thread = timers.first();
    remove(thread);
    return thread;
  }

  void await(Tcb thread, int event) {
    thread.awaitedEvent = event;
    events.get(event).add(thread);
  }

  @Nullable Tcb bestWaiter(int event) {
    return events.get(event).isEmpty() ? null : events.get(event).first();
  }

  void remove(Tcb thread) {
    if (thread.awaitedEvent >= 0) {
      events.get(thread.awaitedEvent).remove(thread);
      thread.awaitedEvent = -1;
    } else if (thread.due != Limits.NEVER) {
      timers.remove(thread);
      thread.due = Limits.NEVER;
      nextDue = timers.isEmpty() ? Limits.NEVER : timers.first().due;
    }
  }

  /** A waiter's place in its event's queue follows its level. */
  void changeLevel(Tcb thread, int level) {
    int event = thread.awaitedEvent;
    if (event < 0) {
      thread.level = level;
      return;
    }
    remove(thread);
    thread.level = level;
    await(thread, event);
  }
}
