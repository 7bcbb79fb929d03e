package timeslice.c.posix.calls;

import static timeslice.c.supply.Footprint.MEMORY;
import static timeslice.c.supply.Row.Cancellation.IN_BODY;

import java.util.function.LongUnaryOperator;
import timeslice.c.libc.Errno;
import timeslice.c.machine.Call;
import timeslice.c.posix.Clocks;
import timeslice.c.posix.Pthread;
import timeslice.c.posix.Stepper;
import timeslice.c.posix.Waiter;
import timeslice.c.posix.signal.SignalCalls;
import timeslice.c.supply.Row;
import timeslice.c.type.Kind;
import timeslice.kernel.thread.Limits;
import timeslice.text.Time;

/** The rows of the clocks and the sleeps. */
final class TimeCalls {
  private TimeCalls() {}

  static Row<Pthread> row(String name) {
    return switch (name) {
      case "sleep" ->
          sleeping(
              (thread, call) ->
                  sleep(
                      thread,
                      Kind.UNSIGNED_INT.wrap(call.argument(0)) * Time.SECOND,
                      left -> left / Time.SECOND));
      case "usleep" ->
          sleeping(
              (thread, call) ->
                  sleep(
                      thread,
                      Kind.UNSIGNED_INT.wrap(call.argument(0)),
                      left -> call.fail(Errno.EINTR)));
      case "nanosleep" -> sleeping(TimeCalls::nanosleep);
      case "clock_nanosleep" -> Row.of(MEMORY, TimeCalls::clockNanosleep).cancellable(IN_BODY);
      case "pause" -> SignalCalls.row(name);
      case "time" -> Row.of(MEMORY, TimeCalls::time);
      case "clock" -> Row.of(MEMORY, (thread, call) -> Clocks.read(thread, Clocks.PROCESS_CPU));
      case "gettimeofday" ->
          Row.of(
              MEMORY,
              (thread, call) ->
                  Clocks.store(call, call.argument(0), Clocks.read(thread, Clocks.REALTIME), 1));
      case "clock_gettime" ->
          onClock((thread, call) -> store(call, 1, Clocks.read(thread, call.integer(0))));
      case "clock_getres" -> onClock((thread, call) -> store(call, 1, 1));
      case "timespec_get" ->
          Row.of(
              MEMORY,
              (thread, call) ->
                  call.integer(1) == 1
                      ? store(call, 0, Clocks.read(thread, Clocks.REALTIME)) + 1
                      : 0);
      default -> SystemInfoCalls.row(name);
    };
  }

  private static Row<Pthread> sleeping(Row.Body<Pthread> body) {
    return Row.of(MEMORY, body).cancellable(IN_BODY).told("sleeps");
  }

  private static Row<Pthread> onClock(Row.Body<Pthread> body) {
    return Row.of(
        MEMORY,
        (thread, call) ->
            Clocks.exists(call.integer(0)) ? body.run(thread, call) : call.fail(Errno.EINVAL));
  }

  private static long store(Call call, int argument, long time) {
    return Clocks.store(call, call.argument(argument), time, Clocks.NANOS);
  }

  private static long time(Pthread thread, Call call) {
    long seconds = Clocks.seconds(thread);
    if (call.argument(0) != 0) {
      call.memory.store(call.argument(0), Kind.LONG, seconds);
    }
    return seconds;
  }

  private static long nanosleep(Pthread thread, Call call) {
    long time = thread.waiter.hasSlept() ? 0 : Clocks.length(call.memory, call.argument(0));
    return time < 0
        ? call.fail(Errno.EINVAL)
        : sleep(thread, time, left -> store(call, 1, left) + call.fail(Errno.EINTR));
  }

  private static long clockNanosleep(Pthread thread, Call call) {
    int clock = call.integer(0);
    if (!Clocks.exists(clock) || clock == Clocks.THREAD_CPU) {
      return Errno.EINVAL;
    } else if (clock > Clocks.THREAD_CPU && clock < Clocks.BOOTTIME) {
      return Errno.ENOTSUP; // The raw and the coarse clocks can only be read.
    }
    boolean absolute = (call.integer(1) & 1) != 0;
    long time =
        thread.waiter.hasSlept()
            ? 0
            : absolute
                ? Clocks.deadline(thread.process, call.argument(2), call.integer(0))
                : Clocks.length(call.memory, call.argument(2));
    return time < 0
        ? Errno.EINVAL
        : sleep(
            thread,
            absolute ? Math.max(0, time - thread.process.now()) : time,
            left -> (absolute ? 0 : store(call, 3, left)) + Errno.EINTR);
  }

  /**
   * If a signal handler cuts the sleep short, the last argument turns the time left into the
   * result.
   */
  private static long sleep(Pthread thread, long time, LongUnaryOperator interrupted) {
    Waiter waiter = thread.waiter;
    Stepper stepper = thread.process.stepper;
    Waiter.Interruption interruption = waiter.interruption;
    boolean slept = waiter.hasSlept();
    thread.hasEverSlept = true;
    waiter.sleepEnd =
        slept ? waiter.sleepEnd : stepper.now() + Math.min(time, Limits.END - stepper.now());
    long left = waiter.sleepEnd - (interruption == null ? stepper.now() : interruption.time());
    if (thread.exit.actsOnCancel()) {
      return 0;
    } else if (!slept || (left > 0 && interruption == null)) {
      return stepper.sleep(thread, left);
    }
    waiter.finish();
    thread.process.lateSleepers.afterSleep(thread, -left);
    return left > 0 ? interrupted.applyAsLong(left) : 0;
  }
}
