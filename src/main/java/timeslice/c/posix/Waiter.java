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
public final class Waiter {
  /** A wait costs the simulation far more than a step does, and counts so towards the limit. */
  private static final int WAIT_STEPS = 60;

  private static final int SLEEP_STEPS = 150;

  /** On several CPUs a lock is often contended, and the limit must still hold 40 million uses. */
  private static final int LOCK_WAIT_STEPS = 6;

  /** How far the present call's wait has come. */
  private enum Phase {
    /** It has not begun to wait, or it still waits. */
    PENDING,
    SLEPT,
    /** What it waits for has woken it, but another thread may be quicker to take that. */
    WOKEN,
    /** It is woken, and has been handed what it waited for. */
    GRANTED
  }

  /** A wait for a condition, from letting go of the mutex until having it back. */
  public static final class ConditionWait {
    public final SyncObject condition;

    /** How often the thread had locked the mutex. */
    public final int depth;

    public boolean signalled;

    public ConditionWait(SyncObject condition, int depth) {
      this.condition = condition;
      this.depth = depth;
    }
  }

  /** What it last began to wait or spin for, until it has that or gives up. */
  public @Nullable SyncObject awaited;

  /** Whether it was woken before, and found that another thread had been quicker. */
  public boolean overtaken;

  public @Nullable ConditionWait conditionWait;
  public boolean wantsToWrite;

  private final Pthread thread;
  private Phase phase = Phase.PENDING;
  private boolean retries;
  private boolean cancellable;
  private boolean endless;
  private long turn;

  Waiter(Pthread thread) {
    this.thread = thread;
  }

  public boolean hasSlept() {
    return phase == Phase.SLEPT;
  }

  public boolean isWoken() {
    return phase == Phase.WOKEN || phase == Phase.GRANTED;
  }

  public boolean isGranted() {
    return phase == Phase.GRANTED;
  }

  public void grant() {
    phase = Phase.GRANTED;
  }

  public boolean takeRetry() {
    boolean taken = retries;
    retries = false;
    return taken;
  }

  /** The call goes on in the thread's next step. */
  public long retry() {
    retries = true;
    return 0;
  }

  /** The call no longer waits. */
  public void finish() {
    awaited = null;
    phase = Phase.PENDING;
    overtaken = false;
  }

  /** A cancellation ends this wait if the row of the present call says so. */
  public long block(SyncObject sync, long until) {
    long result = blockUncancellably(sync, until);
    cancellable = thread.isAtCancellationPoint();
    return result;
  }

  public long blockUncancellably(SyncObject sync, long until) {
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
    overtaken = isWoken() && process.stepper.keepsWaitersInLine();
    process.kernel().block(thread.tcb(), sync.queue, cause, overtaken ? turn : Limits.NEVER);
    turn = thread.tcb().turn();
    awaited = sync;
    phase = Phase.PENDING;
    cancellable = false;
    endless = until == Limits.NEVER;
    process.steps += holders.isEmpty() ? WAIT_STEPS : LOCK_WAIT_STEPS;
    if (endless) {
      process.blocked++;
      new Deadlocks(process).afterBlock(thread);
    }
    return retry();
  }

  long sleep(long time) {

    thread.process.steps += SLEEP_STEPS;
    thread.process.kernel().sleep(thread.tcb(), time);
    cancellable = true;
    phase = Phase.SLEPT;
    return retry();
  }

  public void giveWay() {
    thread.process.steps += WAIT_STEPS;
    thread.process.kernel().giveWay(thread.tcb());
  }

  /** Whether nothing but another thread can end its wait. */
  public boolean waitsForGood() {
    return endless || (awaited != null && awaited.id.kind() == SyncId.Kind.SPIN_LOCK);
  }

  boolean waitsAtCancellationPoint() {
    return cancellable && thread.tcb().state() == State.WAITING;
  }

  /** With no cause, it is a cancellation that wakes it. */
  public void wake(@Nullable SyncObject cause) {
    UnixProcess process = thread.process;
    process.stepper.onWake(thread, cause);
    process.blocked -= endless ? 1 : 0;
    endless = false;
    phase = cause == null ? phase : Phase.WOKEN;
    process.kernel().wake(thread.tcb(), process.current.tcb(), cause == null ? null : cause.id);
  }
}
