package timeslice.c.posix.calls;

import static timeslice.c.supply.Footprint.MEMORY;
import static timeslice.c.supply.Row.Cancellation.IN_BODY;
import static timeslice.c.supply.Row.Cancellation.ON_ENTRY;

import timeslice.c.libc.Errno;
import timeslice.c.machine.Call;
import timeslice.c.posix.Clocks;
import timeslice.c.posix.Pthread;
import timeslice.c.posix.SyncObject;
import timeslice.c.supply.Row;
import timeslice.c.type.Kind;
import timeslice.kernel.event.SyncId;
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
                  sleep(thread, Kind.UNSIGNED_INT.wrap(call.argument(0)) * Time.SECOND));
      case "usleep" ->
          sleeping((thread, call) -> sleep(thread, Kind.UNSIGNED_INT.wrap(call.argument(0))));
      case "nanosleep" -> sleeping(TimeCalls::nanosleep);
      case "clock_nanosleep" -> Row.of(MEMORY, TimeCalls::clockNanosleep).cancellable(IN_BODY);
      case "pause" -> Row.of(MEMORY, TimeCalls::pause).cancellable(ON_ENTRY);
      case "time" -> Row.of(MEMORY, TimeCalls::time);
      case "clock" -> Row.of(MEMORY, (thread, call) -> Clocks.read(thread, Clocks.PROCESS_CPU));
      case "gettimeofday" ->
          Row.of(
              MEMORY,
              (thread, call) ->
                  Clocks.store(call, call.argument(0), Clocks.read(thread, Clocks.REALTIME), 1));
      case "clock_gettime" ->
          Row.of(MEMORY, (thread, call) -> store(call, 1, Clocks.read(thread, call.integer(0))));
      case "clock_getres" -> Row.inMemory(call -> store(call, 1, 1));
      case "timespec_get" ->
          Row.of(
              MEMORY,
              (thread, call) ->
                  store(call, 0, Clocks.read(thread, Clocks.REALTIME)) + call.integer(1));
      default -> SystemInfoCalls.row(name);
    };
  }

  private static Row<Pthread> sleeping(Row.Body<Pthread> body) {
    return Row.of(MEMORY, body).cancellable(IN_BODY).told("sleeps");
  }

  private static long store(Call call, int argument, long time) {
    return Clocks.store(call, call.argument(argument), time, Clocks.NANOS);
  }

  private static long time(Pthread thread, Call call) {
    long seconds = Clocks.read(thread, Clocks.REALTIME) / Time.SECOND;
    if (call.argument(0) != 0) {
      call.memory.store(call.argument(0), Kind.LONG, seconds);
    }
    return seconds;
  }

  private static long pause(Pthread thread, Call call) {
    return thread.waiter.block(
        new SyncObject(thread.process, SyncId.Kind.PAUSE, "pause"), Limits.NEVER);
  }

  private static long nanosleep(Pthread thread, Call call) {
    long time = thread.waiter.hasSlept() ? 0 : Clocks.length(call.memory, call.argument(0));
    return time < 0 ? call.fail(Errno.EINVAL) : sleep(thread, time);
  }

  private static long clockNanosleep(Pthread thread, Call call) {
    boolean absolute = call.integer(1) != 0;
    long time =
        thread.waiter.hasSlept()
            ? 0
            : absolute
                ? Clocks.deadline(thread.process, call.argument(2), call.integer(0))
                : Clocks.length(call.memory, call.argument(2));
    return time < 0
        ? Errno.EINVAL
        : sleep(thread, absolute ? Math.max(0, time - thread.process.now()) : time);
  }

  private static long sleep(Pthread thread, long time) {
    boolean slept = thread.waiter.hasSlept();
    thread.waiter.finish();
    return thread.exit.actsOnCancel() || slept ? 0 : thread.process.stepper.sleep(thread, time);
  }
}
