package timeslice.c.posix.calls;

import timeslice.c.libc.Libc;
import timeslice.c.posix.Pthread;
import timeslice.c.posix.context.ContextCalls;
import timeslice.c.posix.signal.SignalCalls;
import timeslice.c.posix.signal.TimerCalls;
import timeslice.c.posix.sync.ConditionCalls;
import timeslice.c.posix.sync.LockCalls;
import timeslice.c.posix.sync.SemaphoreCalls;
import timeslice.c.posix.sync.StreamLocks;
import timeslice.c.supply.Row;

/** The table of the functions supplied to a program. Each header's rows are in one class. */
public final class PosixCalls {
  private PosixCalls() {}

  public static Row<? super Pthread> row(String header, String name) {
    return switch (header) {
      case "mutexes" -> LockCalls.row(name);
      case "stdio.h" -> StreamLocks.guarded(name);
      case "stream-locks" -> StreamLocks.row(name);
      case "conditions" -> ConditionCalls.row(name);
      case "semaphore.h" -> SemaphoreCalls.row(name);
      case "pthread.h", "process", "assert.h" -> ThreadCalls.row(name);
      case "ucontext.h", "setjmp.h" -> ContextCalls.row(name);
      case "signal.h" -> SignalCalls.row(name);
      case "timers" -> TimerCalls.row(name);
      case "attributes" -> AttributeCalls.row(name);
      case "time.h", "sys/time.h", "unistd.h", "sched.h" -> TimeCalls.row(name);
      default -> Libc.row(header, name);
    };
  }
}
