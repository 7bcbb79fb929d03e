package timeslice.c.posix;

import static java.util.Objects.requireNonNull;

import timeslice.c.libc.Errno;
import timeslice.c.machine.Call;
import timeslice.c.machine.Fault;
import timeslice.c.type.Kind;
import timeslice.kernel.thread.Limits;

/** The calls on condition variables and barriers. */
final class ConditionCalls {
  private static final int CONDITION_BYTES = 48;
  private static final int BARRIER_BYTES = 32;

  private ConditionCalls() {}

  static long call(Pthread thread, Call call) {
    UnixProcess process = thread.process;
    long address = call.argument(0);
    switch (call.name()) {
      case "pthread_cond_wait", "pthread_cond_timedwait" -> {
        Condition condition = condition(thread, address);
        boolean timed = call.name().equals("pthread_cond_timedwait") && thread.waiter.depth == 0;
        long until =
            timed ? TimeCalls.deadline(process, call.argument(2), condition.clockId) : Limits.NEVER;
        return until < 0
            ? Errno.EINVAL
            : condition.await(thread, LockCalls.mutex(process, call.argument(1)), until);
      }
      case "pthread_cond_signal" -> condition(thread, address).signal(thread, false);
      case "pthread_cond_broadcast" -> condition(thread, address).signal(thread, true);
      case "pthread_cond_init" -> {
        process.syncs.destroy(address, "initialises again");
        condition(thread, address).clockId =
            call.argument(1) == 0 ? 0 : (int) call.memory.load(call.argument(1), Kind.CHAR);
      }
      case "pthread_cond_destroy", "pthread_barrier_destroy" ->
          process.syncs.destroy(address, "destroys");
      case "pthread_barrier_init" -> {
        if (call.integer(2) <= 0) {
          return Errno.EINVAL;
        } else if (process.syncs.destroy(address, "initialises again")) {
          process.syncs.put(
              address,
              new Barrier(process, process.syncs.nameAt(address, BARRIER_BYTES), call.integer(2)));
        }
      }
      case "pthread_barrier_wait" -> {
        SyncObject sync =
            thread.waiter.awaited != null ? thread.waiter.awaited : process.syncs.find(address);
        if (sync instanceof Barrier barrier) {
          return barrier.await(thread);
        }
        throw new Fault(
            "the barrier "
                + process.syncs.nameAt(address, BARRIER_BYTES)
                + " is used without pthread_barrier_init");
      }
      default -> throw call.unknown();
    }
    return 0;
  }

  /** It may be destroyed as soon as its waiters are woken, so they do not look for it again. */
  private static Condition condition(Pthread thread, long address) {
    UnixProcess process = thread.process;
    if (thread.waiter.depth > 0) {
      return requireNonNull(thread.waiter.condition);
    }
    thread.waiter.condition =
        process.syncs.find(address) instanceof Condition condition
            ? condition
            : process.syncs.put(
                address, new Condition(process, process.syncs.nameAt(address, CONDITION_BYTES)));
    return thread.waiter.condition;
  }
}
