package timeslice.kernel;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The threads that wait: to arrive, on a timer, or in the queue of an event. */
public final class Waits {
  /** Best current priority first, and then whoever entered its state first. */
  private static final Comparator<Tcb> BY_LEVEL =
      (a, b) ->
          a.level != b.level ? Integer.compare(a.level, b.level) : Long.compare(a.turn, b.turn);

  private static final Comparator<Tcb> BY_DUE =
      (a, b) -> a.due != b.due ? Long.compare(a.due, b.due) : Long.compare(a.turn, b.turn);

  private final NavigableSet<Tcb> timers = new TreeSet<>(BY_DUE);
  private final List<NavigableSet<Tcb>> events = new ArrayList<>();

  /** Latest first. Nothing can cancel an arrival, so one sort does what a tree does for timers. */
  private final List<Tcb> arrivals = new ArrayList<>();

  private boolean sorted;

  // Asked for at every step, so it is not looked up each time.
  private long nextDue = Limits.NEVER;

  Waits() {
    for (int event = 0; event < Limits.EVENTS; event++) {
      events.add(new TreeSet<>(BY_LEVEL));
    }
  }

  /** How many threads have yet to arrive. */
  public int toArrive() {
    return arrivals.size();
  }

  /** The one of them that has so many before it. */
  public Tcb arrival(int place) {
    if (!sorted) {
      arrivals.sort(BY_DUE);
      Collections.reverse(arrivals);
      sorted = true;
    }
    return arrivals.get(arrivals.size() - 1 - place);
  }

  /** The threads in a timed wait, soonest first. */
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

  void expect(Tcb thread) {
    thread.due = thread.arrival();
    arrivals.add(thread);
    sorted = false;
    nextDue = Math.min(nextDue, thread.due);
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
    // Arrivals were set first.
    boolean arrives = !arrivals.isEmpty() && arrival(0).due <= now;
    Tcb thread =
        arrives ? arrivals.remove(arrivals.size() - 1) : requireNonNull(timers.pollFirst());
    timerGone(thread);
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
      timerGone(thread);
    }
  }

  private void timerGone(Tcb thread) {
    thread.due = Limits.NEVER;
    nextDue =
        Math.min(
            arrivals.isEmpty() ? Limits.NEVER : arrival(0).due,
            timers.isEmpty() ? Limits.NEVER : timers.first().due);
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
