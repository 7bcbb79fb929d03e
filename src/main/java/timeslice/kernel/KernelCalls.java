package timeslice.kernel;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import timeslice.kernel.event.Event;
import timeslice.kernel.event.Reason;
import timeslice.kernel.event.Signal;
import timeslice.kernel.event.SyncId;
import timeslice.kernel.thread.Attributes;
import timeslice.kernel.thread.Limits;
import timeslice.kernel.thread.State;

/** What the calls of a thread can make the kernel do. Each takes effect at once. */
public final class KernelCalls {
  private static final int MOST_WARNINGS = 10_000;

  /** The thread whose calls or request the kernel is carrying out. */
  @Nullable Tcb caller;

  private final Kernel kernel;
  private final Set<String> warned = new HashSet<>();

  KernelCalls(Kernel kernel) {
    this.kernel = kernel;
  }

  public Tcb caller() {
    return requireNonNull(caller);
  }

  public ThreadTable threads() {
    return kernel.threads();
  }

  public long now() {
    return kernel.now();
  }

  /** A thread that {@link ThreadBody#runAhead runs ahead} must call this before anything else. */
  public void catchUp(long time) {
    kernel.passTime(time);
  }

  /** Adds a program's first thread, before the run starts. */
  public Tcb start(Attributes attributes, ThreadBody body) {
    kernel.codeTakesTime = true;
    kernel.add(attributes, 0, body);
    return kernel.threads().all().get(kernel.threads().all().size() - 1);
  }

  public Tcb create(Attributes attributes, ThreadBody body, Tcb creator) {
    Tcb thread = kernel.newThread(attributes, now(), body);
    kernel.arrive(thread, creator);
    return thread;
  }

  public void sleep(Tcb thread, long time) {
    kernel.sleep(thread, Math.min(time, Limits.TIME));
  }

  /**
   * Blocks the running thread in a queue, until it is woken or its timeout expires.
   *
   * @param turn its place among equals if it has waited here before; otherwise {@link Limits#NEVER}
   */
  public void block(Tcb thread, WaitQueue queue, Event.Awaits cause, long turn) {
    kernel.beginWait(thread, cause);
    thread.turn = Math.min(thread.turn, turn);
    queue.block(thread);
    if (cause.until() != Limits.NEVER) {
      kernel.setTimer(thread, cause.until());
    }
  }

  /** Ends any kind of wait. The cause is null if a cancellation ends it. */
  public void wake(Tcb thread, Tcb by, @Nullable SyncId cause) {
    WaitQueue.leave(thread);
    kernel.emit(new Event.Awoken(now(), thread.id(), by.id(), cause));
    kernel.makeReady(thread, Policy.Entry.EVENT);
  }

  public void giveWay(Tcb thread) {
    kernel.emit(new Event.Yielded(now(), thread.id()));
    requireNonNull(thread.cpu).vacate(now());
    kernel.makeReady(thread, Policy.Entry.QUANTUM_END);
  }

  public void preempt(Tcb thread, Reason reason) {
    kernel.emit(new Event.Preempted(now(), thread.id(), reason));
    requireNonNull(thread.cpu).vacate(now());
    kernel.makeReady(thread, Policy.Entry.PREEMPTION);
  }

  /** Makes a timed wait expire early. */
  public void expire(Tcb thread) {
    WaitQueue.leave(thread);
    kernel.emit(new Event.TimerRang(now(), thread.id(), now() - thread.since()));
    kernel.makeReady(thread, Policy.Entry.TIMER);
  }

  public void end(Tcb thread, Event.Ending ending, Tcb by) {
    kernel.terminate(thread, ending, by);
  }

  public void markCancelled(Tcb thread, Tcb by) {
    thread.cancelPending = true;
    kernel.emit(new Event.Marked(now(), thread.id(), by.id()));
  }

  /** Gives the thread the level at which a thread with these attributes would start. */
  public void changeLevel(Tcb thread, Attributes like, Reason reason) {
    Policy policy = kernel.policy();
    boolean queued = thread.state() == State.READY && !thread.hasCpu();
    if (queued) {
      policy.remove(thread);
    }
    kernel.changeLevel(thread, policy.startLevel(like), reason);
    if (queued) {
      policy.add(thread, Policy.Entry.LOST_SWITCH, now());
    }
  }

  /** A FIFO thread has no quantum, and keeps its place in the queue if it is preempted. */
  public void setFirstInFirstOut(Tcb thread, boolean fifo) {
    thread.fifo = fifo;
    if (fifo && thread.hasCpu()) {
      thread.setQuantumLeft(Limits.NEVER);
    } else if (thread.state() == State.RUNNING && thread.quantumLeft() == Limits.NEVER) {
      giveWay(thread); // Only a dispatch gives a quantum.
    }
  }

  public void emit(Event event) {
    kernel.emit(event);
  }

  public void setEvent(long event) {
    if (checkEvent(event)) {
      kernel.setEvent(caller(), (int) event);
    }
  }

  /** Releases every TERMINATED thread, and returns how many there were. */
  public int releaseTerminated() {
    List<Tcb> released = kernel.threads().release(kernel.now());
    for (Tcb thread : released) {
      kernel.emit(new Event.Released(kernel.now(), thread.id(), caller().id()));
    }
    return released.size();
  }

  /** Warns once for each kind of problem at each place. */
  public void warn(String kind, String text) {
    String place = caller().body().place();
    if (warned.size() > MOST_WARNINGS || !warned.add((place.isEmpty() ? text : place) + kind)) {
      return;
    }
    String line = place.isEmpty() ? text : place + ": " + text;
    boolean last = warned.size() > MOST_WARNINGS;
    emit(new Event.Warned(now(), last ? "warnings after 10,000 are left out" : line));
  }

  /** Warns, and returns false. */
  public boolean refuse(String kind, String text) {
    warn(kind, text);
    return false;
  }

  boolean checkEvent(long event) {
    return (event >= 0 && event < Limits.EVENTS)
        || refuse("event", "there is no event " + event + ", so the call does nothing; use 0 to 7");
  }

  /** Runs the action at this time, in place of any that was set before. */
  public void setAlarm(long time, Runnable action) {
    kernel.programAlarm = Math.max(time, now());
    kernel.onProgramAlarm = action;
  }

  /** A signal ends a wait of any sort. */
  public void interrupt(Tcb thread, Signal signal) {
    WaitQueue.leave(thread);
    kernel.emit(new Event.Interrupted(now(), thread.id(), signal));
    kernel.makeReady(thread, Policy.Entry.EVENT);
  }
}
