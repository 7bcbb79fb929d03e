package timeslice.homework.machine;

import timeslice.c.libc.Errno;
import timeslice.c.machine.Call;
import timeslice.c.posix.Clocks;
import timeslice.c.posix.Pthread;
import timeslice.c.posix.signal.Signals;
import timeslice.c.posix.signal.TimerCalls;
import timeslice.c.supply.Footprint;
import timeslice.c.supply.Row;
import timeslice.c.type.Kind;
import timeslice.homework.build.Moment;
import timeslice.kernel.event.Signal;
import timeslice.kernel.thread.Limits;
import timeslice.text.Time;

/** The timer, the sleeps and the clocks that a scheduler gets in place of the real ones. */
final class StandIns {
  /** In a struct itimerval, the value comes after the interval. */
  private static final int VALUE = 16;

  private final VirtualClock clock;
  private final MomentLog log;

  // ITIMER_REAL as it was asked for, in microseconds.
  private long value;
  private long interval;

  private long slept;

  StandIns(VirtualClock clock, MomentLog log) {
    this.clock = clock;
    this.log = log;
  }

  /** The time that the timer is set to; 0 if it is off. */
  long asked() {
    return value;
  }

  /** Returns whether the timer rings. */
  boolean onTick() {
    boolean rings = value != 0;
    value = rings ? interval : 0;
    slept = 0;
    return rings;
  }

  Row<? super Pthread> rowFor(Call call, Row<? super Pthread> usual) {
    Row.Body<Pthread> body =
        switch (call.name()) {
          case "setitimer" -> (thread, same) -> setTimer(call);
          case "getitimer" -> (thread, same) -> tellTimer(call, call.argument(1));
          case "alarm", "ualarm" ->
              (thread, same) -> call.integer(0) == 0 ? stopTimer() : foreign(call.name());
          case "timer_create", "pthread_create" -> (thread, same) -> foreign(call.name());
          case "clock_gettime", "gettimeofday", "clock" ->
              (thread, same) ->
                  clock.hasBegun() ? foreign(call.name()) : usual.body().run(thread, call);
          case "pause" -> (thread, same) -> pause() ? call.fail(Errno.EINTR) : 0;
          case "sigsuspend", "sigwait", "sigwaitinfo" ->
              (thread, same) -> await(thread, call, usual);
          case "usleep" ->
              (thread, same) ->
                  doze(Kind.UNSIGNED_INT.wrap(call.argument(0))) ? call.fail(Errno.EINTR) : 0;
          case "sleep" ->
              (thread, same) ->
                  doze(Kind.UNSIGNED_INT.wrap(call.argument(0)) * Time.SECOND)
                      ? call.argument(0) - 1
                      : 0;
          case "nanosleep" -> (thread, same) -> nanosleep(call, 0) ? call.fail(Errno.EINTR) : 0;
          case "clock_nanosleep" ->
              (thread, same) ->
                  call.integer(1) != 0
                      ? foreign(call.name())
                      : nanosleep(call, 2) ? Errno.EINTR : 0;
          default -> null;
        };
    if (body != null) {
      return Row.of(Footprint.SENDS_SIGNALS, body);
    }
    switch (call.name()) {
      case "setcontext", "longjmp", "_longjmp", "siglongjmp" -> log.beforeSwitch(call.argument(0));
      case "swapcontext" -> log.beforeSwitch(call.argument(1));
      case "makecontext" -> log.noteContext(call.argument(0));
      case "__set_flags" ->
          log.note(Moment.Kind.SET_HANDLER, new Signal(call.integer(0)).toString());
      default -> {}
    }
    return usual;
  }

  private long foreign(String name) {
    clock.end("foreign", name);
    return 0;
  }

  private long stopTimer() {
    log.note(Moment.Kind.SET_TIMER, "");
    value = 0;
    interval = 0;
    return 0;
  }

  private long setTimer(Call call) {
    long given = call.argument(1);
    long nextInterval = given == 0 ? 0 : TimerCalls.timeval(call.memory, given);
    long nextValue = given == 0 ? 0 : TimerCalls.timeval(call.memory, given + VALUE);
    log.note(Moment.Kind.SET_TIMER, "");
    if (nextInterval < 0 || nextValue < 0) {
      return call.fail(Errno.EINVAL);
    }
    tellTimer(call, call.argument(2));
    if (call.integer(0) == 0) {
      value = nextValue;
      interval = nextInterval;
    } else if (nextValue != 0) {
      foreign(call.integer(0) == 1 ? "ITIMER_VIRTUAL" : "ITIMER_PROF");
    }
    return 0;
  }

  private long tellTimer(Call call, long address) {
    if (address != 0) {
      Clocks.store(call, address, call.integer(0) == 0 ? interval : 0, 1);
      Clocks.store(call, address + VALUE, call.integer(0) == 0 ? value : 0, 1);
    }
    return 0;
  }

  /** Returns false if no tick can end the wait. */
  private boolean pause() {
    if (value == 0 || clock.blocks(Signal.ALRM)) {
      clock.end("hang", "");
      return false;
    }
    clock.idle(true);
    return true;
  }

  /** The tick comes first, and the usual call then finds its signal pending. */
  private long await(Pthread thread, Call call, Row<? super Pthread> usual) {
    if (thread.waiter.interruption == null
        && !Signal.ALRM.isIn(Signals.of(thread.process).pending(thread))) {
      clock.idle(value != 0);
    }
    return thread.hasEnded() ? 0 : usual.body().run(thread, call);
  }

  /** Short sleeps add up to a tick, and a long one is cut short by it. Returns whether it was. */
  private boolean doze(long time) {
    if (!clock.canTick()) {
      return false;
    }
    clock.progress();
    slept += time + 1;
    return slept >= Limits.TICK_TIME && pause();
  }

  private boolean nanosleep(Call call, int argument) {
    long time = Math.max(0, Clocks.length(call.memory, call.argument(argument)));
    Clocks.store(
        call, call.argument(argument + 1), Math.max(0, time - Limits.TICK_TIME), Clocks.NANOS);
    return doze(time);
  }
}
