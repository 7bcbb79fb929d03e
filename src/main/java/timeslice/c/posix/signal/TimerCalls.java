package timeslice.c.posix.signal;

import timeslice.c.libc.Errno;
import timeslice.c.machine.Call;
import timeslice.c.machine.Fault;
import timeslice.c.machine.Memory;
import timeslice.c.posix.Clocks;
import timeslice.c.posix.Pthread;
import timeslice.c.posix.signal.PendingSignals.Sent;
import timeslice.c.supply.Footprint;
import timeslice.c.supply.Row;
import timeslice.c.type.Kind;
import timeslice.kernel.event.Signal;
import timeslice.kernel.thread.Limits;
import timeslice.text.Time;

/** The rows of the timers: setitimer, alarm and timer_create. */
public final class TimerCalls {
  private static final int INTERVAL_TIMERS = 3;
  private static final int MOST_TIMERS = 1000;

  /** In a struct itimerval or itimerspec, the value comes after the interval. */
  private static final int VALUE = 16;

  // Where a struct sigevent has each member, and the ways in which it can notify.
  private static final int SIGNAL = 8;
  private static final int NOTIFY = 12;
  private static final int BY_SIGNAL = 0;
  private static final int NOT_AT_ALL = 1;

  private TimerCalls() {}

  public static Row<Pthread> row(String name) {
    return switch (name) {
      case "alarm" ->
          sending(
              (timers, call) ->
                  secondsOf(
                      replace(timers, Kind.UNSIGNED_INT.wrap(call.argument(0)) * Time.SECOND, 0)));
      case "ualarm" -> sending(TimerCalls::ualarm);
      case "setitimer" -> sending(TimerCalls::setIntervalTimer);
      case "getitimer" ->
          asking(
              (timers, call) ->
                  isIntervalTimer(call)
                      ? tell(timers, timers.all.get(call.integer(0)), call, call.argument(1), 1)
                      : call.fail(Errno.EINVAL));
      case "timer_create" -> sending(TimerCalls::create);
      case "timer_settime" -> Row.of(Footprint.SENDS_SIGNALS, TimerCalls::setTime);
      case "timer_gettime" ->
          asking(
              (timers, call) ->
                  isCreated(timers, call)
                      ? tell(
                          timers,
                          timers.all.get(call.integer(0)),
                          call,
                          call.argument(1),
                          Clocks.NANOS)
                      : call.fail(Errno.EINVAL));
      case "timer_delete" -> sending(TimerCalls::delete);
      default -> throw Row.missing(name);
    };
  }

  private static Row<Pthread> sending(Row.Body<Timers> body) {
    return Row.of(
        Footprint.SENDS_SIGNALS,
        (thread, call) -> body.run(Signals.of(thread.process).timers, call));
  }

  private static Row<Pthread> asking(Row.Body<Timers> body) {
    return Row.of(Footprint.READS_SIGNALS, sending(body).body());
  }

  /** Sets the real timer, and returns the time that it had left. */
  private static long replace(Timers timers, long value, long interval) {
    Timer timer = timers.all.get(0);
    long left = timers.left(timer);
    timers.set(timer, value, interval);
    timer.reported = left == 0 ? timer.reported : left;
    return left;
  }

  /** To the nearest second, but 0 only if no alarm was set. */
  private static long secondsOf(long left) {
    return left == 0 ? 0 : Math.max(1, (left + Time.SECOND / 2) / Time.SECOND);
  }

  private static long ualarm(Timers timers, Call call) {
    long value = Kind.UNSIGNED_INT.wrap(call.argument(0));
    long interval = Kind.UNSIGNED_INT.wrap(call.argument(1));
    return Kind.UNSIGNED_INT.wrap(
        value >= Time.SECOND || interval >= Time.SECOND
            ? call.fail(Errno.EINVAL)
            : replace(timers, value, interval));
  }

  private static boolean isIntervalTimer(Call call) {
    return call.integer(0) >= 0 && call.integer(0) < INTERVAL_TIMERS;
  }

  private static long setIntervalTimer(Timers timers, Call call) {
    long given = call.argument(1);
    long interval = given == 0 ? 0 : timeval(call.memory, given);
    long value = given == 0 ? 0 : timeval(call.memory, given + VALUE);
    if (!isIntervalTimer(call) || interval < 0 || value < 0) {
      return call.fail(Errno.EINVAL);
    }
    return exchange(timers, call, value, interval, call.argument(2), 1);
  }

  private static long exchange(
      Timers timers, Call call, long value, long interval, long old, int perMicrosecond) {
    Timer timer = timers.all.get(call.integer(0));
    if (old != 0) {
      tell(timers, timer, call, old, perMicrosecond);
    }
    timers.set(timer, value, interval);
    return 0;
  }

  /** In microseconds; -1 if the struct timeval is not valid. */
  public static long timeval(Memory memory, long address) {
    long seconds = memory.load(address, Kind.LONG);
    long micros = memory.load(address + Long.BYTES, Kind.LONG);
    return seconds < 0 || micros < 0 || micros >= Time.SECOND
        ? -1
        : Math.min(seconds, Limits.TIME / Time.SECOND) * Time.SECOND + micros;
  }

  private static long tell(
      Timers timers, Timer timer, Call call, long address, int perMicrosecond) {
    timers.onRead(timer);
    Clocks.store(call, address, timer.interval, perMicrosecond);
    return Clocks.store(call, address + VALUE, timers.left(timer), perMicrosecond);
  }

  private static long create(Timers timers, Call call) {
    Memory memory = call.memory;
    long event = call.argument(1);
    int id = timers.all.size();
    int notify = event == 0 ? BY_SIGNAL : (int) memory.load(event + NOTIFY, Kind.INT);
    int number = event == 0 ? Signal.ALRM.number() : (int) memory.load(event + SIGNAL, Kind.INT);
    if (notify != BY_SIGNAL && notify != NOT_AT_ALL) {
      throw new Fault("timer_create is supported only with SIGEV_SIGNAL and SIGEV_NONE");
    } else if (!Clocks.exists(call.integer(0))
        || (notify == BY_SIGNAL && (number < 1 || number > Signal.LAST))) {
      return call.fail(Errno.EINVAL);
    }
    int free = timers.deleted.nextSetBit(0);
    if (free < 0 && id == MOST_TIMERS) {
      return call.fail(Errno.EAGAIN);
    }
    id = free < 0 ? id : free;
    memory.store(call.argument(2), Kind.LONG, id);
    Timer timer =
        new Timer(
            notify == NOT_AT_ALL
                ? null
                : new Sent(
                    new Signal(number),
                    Sent.BY_TIMER,
                    event == 0 ? id : memory.load(event, Kind.LONG)),
            call.integer(0));
    if (free < 0) {
      timers.all.add(timer);
    } else {
      timers.all.set(id, timer);
      timers.deleted.clear(id);
    }
    return 0;
  }

  private static boolean isCreated(Timers timers, Call call) {
    return call.argument(0) >= INTERVAL_TIMERS
        && call.argument(0) < timers.all.size()
        && !timers.deleted.get(call.integer(0));
  }

  private static long setTime(Pthread thread, Call call) {
    Timers timers = Signals.of(thread.process).timers;
    long interval = Clocks.length(call.memory, call.argument(2));
    long value = Clocks.length(call.memory, call.argument(2) + VALUE);
    if (!isCreated(timers, call) || interval < 0 || value < 0) {
      return call.fail(Errno.EINVAL);
    }
    boolean absolute = call.integer(1) != 0 && value != 0;
    long wait =
        absolute
            ? Math.max(1, value - Clocks.read(thread, timers.all.get(call.integer(0)).clock))
            : value;
    return exchange(timers, call, wait, interval, call.argument(3), Clocks.NANOS);
  }

  private static long delete(Timers timers, Call call) {
    if (!isCreated(timers, call)) {
      return call.fail(Errno.EINVAL);
    }
    timers.deleted.set(call.integer(0));
    return exchange(timers, call, 0, 0, 0, 1);
  }
}
