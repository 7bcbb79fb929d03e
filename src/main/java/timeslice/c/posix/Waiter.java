package timeslice.c.posix;

import java.util.List;
import org.jspecify.annotations.Nullable;
import timeslice.kernel.event.Event;
import timeslice.kernel.event.SyncId;
import timeslice.kernel.thread.Limits;
import timeslice.kernel.thread.State;

/**
 * What a thread waits for. A call that must wait is made again once the thread is woken, and finds
 * here how far it had come.
 */
final class Waiter {
  /** A wait costs the simulation far more than a step does, and counts so towards the limit. */
  private static final int WAIT_STEPS = 60;

  private static final int SLEEP_STEPS = 150;

  /** On several CPUs a lock is often contended, and the limit must still hold 40 million uses. */
  private static final int LOCK_WAIT_STEPS = 6;

  /** What it last began to wait or spin for, until it has that or gives up. */
  @Nullable SyncObject awaited;

  /** Whether what it waited for has woken it, and whether that was handed to it as well. */
  boolean woken;

  boolean granted;

  /** Whether it was woken before, only to find that another had been quicker. */
  boolean overtaken;

  /** Whether its call has already slept. */
  boolean resumed;

  /** The condition of its latest call, and whether that has signalled it. */
  @Nullable Condition condition;

  boolean signalled;

  /** How often it held the mutex that it must take back after a condition's wait; else 0. */
  int depth;

  boolean wantsToWrite;

  private final Pthread thread;
  private boolean retries;
  private boolean cancellable;
  private boolean endless;
  private long turn;

  Waiter(Pthread thread) {
    this.thread = thread;
  }

  boolean takeRetry() {
    boolean taken = retries;
    retries = false;
    return taken;
  }

  /** The call goes on in the thread's next step. */
  long retry() {
    retries = true;
    return 0;
  }

  /** The call no longer waits. */
  void finish() {
    awaited = null;
    woken = false;
    granted = false;
    overtaken = false;
  }

  long block(SyncObject sync, long until, boolean isCancellationPoint) {
    UnixProcess process = thread.process;
    List<Pthread> holders = sync.holders();
    Event.Awaits cause =
        new Event.Awaits(
            process.now(),
            thread.id(),
            sync.id,
            holders.isEmpty() ? null : holders.get(0).id(),
            thread.line(),
            until);
    overtaken = woken && process.director == null;
    process.kernel().block(thread.tcb(), sync.queue, cause, overtaken ? turn : Limits.NEVER);
    turn = thread.tcb().turn();
    awaited = sync;
    woken = false;
    cancellable = isCancellationPoint;
    endless = until == Limits.NEVER;
    process.steps += holders.isEmpty() ? WAIT_STEPS : LOCK_WAIT_STEPS;
    if (endless) {
      process.blocked++;
      new Deadlocks(process).afterBlock(thread);
    }
    return retry();
  }

  long sleep(long time) {
    if (thread.process.director != null) {
      thread.process.director.sleep(time);
      return 0;
    }
    thread.process.steps += SLEEP_STEPS;
    thread.process.kernel().sleep(thread.tcb(), time);
    cancellable = true;
    resumed = true;
    return retry();
  }

  void giveWay() {
    thread.process.steps += WAIT_STEPS;
    thread.process.kernel().giveWay(thread.tcb());
  }

  /** Whether nothing but another thread can end its wait. */
  boolean waitsForGood() {
    return endless || (awaited != null && awaited.id.kind() == SyncId.Kind.SPIN_LOCK);
  }

  boolean waitsAtCancellationPoint() {
    return cancellable && thread.tcb().state() == State.WAITING;
  }

  /** With no cause, it is a cancellation that wakes it. */
  void wake(@Nullable SyncObject cause) {
    UnixProcess process = thread.process;
    if (process.director != null) {
      process.director.footprints.onWake(thread, cause);
    }
    process.blocked -= endless ? 1 : 0;
    endless = false;
    woken = cause != null;
    process.kernel().wake(thread.tcb(), process.current.tcb(), cause == null ? null : cause.id);
  }
}
