package timeslice.c.posix.sync;

import timeslice.c.libc.Errno;
import timeslice.c.machine.Call;
import timeslice.c.machine.Fault;
import timeslice.c.posix.Clocks;
import timeslice.c.posix.Pthread;
import timeslice.c.posix.SyncObject;
import timeslice.c.posix.SyncTable;
import timeslice.c.posix.UnixProcess;
import timeslice.c.posix.Waiter;
import timeslice.c.supply.Footprint;
import timeslice.c.supply.Row;
import timeslice.c.type.Kind;
import timeslice.kernel.event.SyncId;
import timeslice.kernel.thread.Limits;

/** The calls on condition variables and barriers. */
public final class ConditionCalls {
  private static final int CONDITION_BYTES = SyncTable.bytesOf(SyncId.Kind.CONDITION);
  private static final int BARRIER_BYTES = SyncTable.bytesOf(SyncId.Kind.BARRIER);

  private ConditionCalls() {}

  public static Row<Pthread> row(String name) {
    return switch (name) {
      case "pthread_cond_wait" -> waiting(false);
      case "pthread_cond_timedwait" -> waiting(true);
      case "pthread_cond_signal" -> signalling(false);
      case "pthread_cond_broadcast" -> signalling(true);
      case "pthread_cond_init" -> Row.doing(Footprint.CHANGES_LOCK, ConditionCalls::initCondition);
      case "pthread_cond_destroy", "pthread_barrier_destroy" -> LockCalls.destroying("destroys");
      case "pthread_barrier_init" -> Row.of(Footprint.CHANGES_LOCK, ConditionCalls::initBarrier);
      case "pthread_barrier_wait" -> Row.of(Footprint.AWAITS_BARRIER, ConditionCalls::awaitBarrier);
      default -> throw Row.missing(name);
    };
  }

  private static Row<Pthread> waiting(boolean timed) {
    return Row.<Pthread>of(Footprint.AWAITS_CONDITION, (thread, call) -> await(thread, call, timed))
        .cancellable(Row.Cancellation.IN_BODY);
  }

  private static Row<Pthread> signalling(boolean all) {
    return Row.doing(
        Footprint.SIGNALS_CONDITION,
        (thread, call) -> condition(thread.process, call.argument(0)).signal(thread, all));
  }

  private static long await(Pthread thread, Call call, boolean timed) {
    UnixProcess process = thread.process;
    Waiter.ConditionWait wait = thread.waiter.conditionWait;
    if (wait != null) {
      // The condition may be destroyed as soon as its waiters are woken, so it is not looked up
      // again.
      return Condition.finishWait(thread, wait, LockCalls.mutex(process, call.argument(1)));
    }
    Condition condition = condition(process, call.argument(0));
    long until =
        timed ? Clocks.timeout(process, call.argument(2), condition.clockId) : Limits.NEVER;
    return until < 0
        ? Errno.EINVAL
        : condition.beginWait(thread, LockCalls.mutex(process, call.argument(1)), until);
  }

  private static void initCondition(Pthread thread, Call call) {
    thread.process.syncs.destroy(call.argument(0), "initialises again");
    condition(thread.process, call.argument(0)).clockId =
        call.argument(1) == 0 ? 0 : (int) call.memory.load(call.argument(1), Kind.CHAR);
  }

  private static Condition condition(UnixProcess process, long address) {
    return process.syncs.find(address) instanceof Condition condition
        ? condition
        : process.syncs.put(
            address, new Condition(process, process.syncs.nameAt(address, CONDITION_BYTES)));
  }

  private static long initBarrier(Pthread thread, Call call) {
    SyncTable syncs = thread.process.syncs;
    long address = call.argument(0);
    if (call.integer(2) <= 0) {
      return Errno.EINVAL;
    } else if (syncs.destroy(address, "initialises again")) {
      syncs.put(
          address,
          new Barrier(thread.process, syncs.nameAt(address, BARRIER_BYTES), call.integer(2)));
    }
    return 0;
  }

  private static long awaitBarrier(Pthread thread, Call call) {
    SyncTable syncs = thread.process.syncs;
    SyncObject sync =
        thread.waiter.awaited != null ? thread.waiter.awaited : syncs.find(call.argument(0));
    if (sync instanceof Barrier barrier) {
      return barrier.await(thread);
    }
    throw new Fault(
        "the barrier "
            + syncs.nameAt(call.argument(0), BARRIER_BYTES)
            + " is used without pthread_barrier_init");
  }
}
