package timeslice.c.posix.signal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import timeslice.c.posix.Clocks;
import timeslice.c.posix.Pthread;
import timeslice.c.posix.UnixProcess;
import timeslice.c.posix.context.Contexts;
import timeslice.c.posix.signal.PendingSignals.Sent;
import timeslice.kernel.event.OutsideSignal;
import timeslice.kernel.event.Signal;
import timeslice.kernel.thread.Limits;
import timeslice.text.Time;

/** The timers of one process, and the signals that its scenario sends at fixed times. */
public final class Timers {
  /**
   * A step is hundreds of times slower than on a real CPU, so a shorter timer would leave no time.
   */
  private static final long SHORTEST = Time.MS;

  /** For the same reason, timers wait this long for the first switch between contexts. */
  private static final long LONGEST_HOLD = 100 * Time.MS;

  /** A running timer, as a debugger shows it. */
  public record View(Signal signal, long left, long interval) {}

  /** Those of setitimer come first, by their numbers. A deleted timer stays here, stopped. */
  final List<Timer> all =
      new ArrayList<>(
          List.of(
              interval(Signal.ALRM, false),
              interval(Signal.VTALRM, true),
              interval(Signal.PROF, true)));

  final BitSet deleted = new BitSet();

  /** A bit for each signal that a timer has sent. */
  long haveRung;

  private final Signals signals;
  private final UnixProcess process;
  private final Deque<OutsideSignal> outside;
  private @Nullable Boolean holds;

  Timers(Signals signals) {
    this.signals = signals;
    process = signals.process;
    outside = new ArrayDeque<>(process.environment.signals());
  }

  private static Timer interval(Signal signal, boolean countsCpu) {
    return new Timer(
        new Sent(signal, Sent.BY_KERNEL, 0), countsCpu ? Clocks.PROCESS_CPU : Clocks.REALTIME);
  }

  private long clockOf(Timer timer) {
    return timer.countsCpu ? process.cpuTimeSoFar() : process.stepper.now();
  }

  long left(Timer timer) {
    return timer.due == Limits.NEVER ? timer.held : Math.max(1, timer.due - clockOf(timer));
  }

  /** The program learns the time left, which is as if it had read the clock. */
  void onRead(Timer timer) {
    if (timer.isRunning()) {
      process.stepper.onTimerRead();
      timer.reported = left(timer);
    }
  }

  /** A value of 0 stops the timer. */
  void set(Timer timer, long value, long interval) {
    // A program that pauses its timer puts back what was left. To round that up could starve it.
    long first = value == timer.reported ? value : atLeastShortest(value);
    timer.interval = value == 0 ? 0 : atLeastShortest(interval);
    timer.held = isHolding() ? first : 0;
    timer.due =
        first == 0 || isHolding() ? Limits.NEVER : clockOf(timer) + Math.min(first, Limits.TIME);
    process.memory.locals.reuseFromNowOn();
    setAlarm();
  }

  private long atLeastShortest(long time) {
    if (time == 0 || time >= SHORTEST) {
      return time;
    }
    process.findings.noteOnce(
        "a timer of under 1 ms counts as 1 ms, because code runs hundreds of times more slowly here"
            + " than on a real CPU");
    return SHORTEST;
  }

  private boolean isHolding() {
    if (holds == null) {
      holds = process.image.uses("makecontext") && !Contexts.of(process).hasSwitched();
    }
    return holds && process.stepper.now() < LONGEST_HOLD;
  }

  /** The timers that have waited for the first switch begin to count. */
  void release() {
    holds = false;
    for (Timer timer : all) {
      if (timer.held > 0) {
        timer.due = clockOf(timer) + Math.min(timer.held, Limits.TIME);
        timer.held = 0;
      }
    }
    setAlarm();
  }

  /** When something is next due by the program's clock. */
  public long nextDue() {
    long next = outside.isEmpty() ? Limits.NEVER : outside.element().time();
    for (Timer timer : all) {
      next =
          Math.min(
              next, timer.held > 0 ? LONGEST_HOLD : timer.countsCpu ? Limits.NEVER : timer.due);
    }
    return next;
  }

  public void setAlarm() {
    process.stepper.setAlarm(nextDue(), this::ringDue);
  }

  /** Does what is due by the program's clock. */
  public void ringDue() {
    long now = process.stepper.now();
    if (now >= LONGEST_HOLD) {
      release();
    }
    for (Timer timer : all) {
      if (!timer.countsCpu && timer.due <= now) {
        ring(timer);
      }
    }
    while (!outside.isEmpty() && outside.element().time() <= now) {
      signals.send(new Sent(outside.remove().signal(), Sent.BY_KILL, 0), null);
    }
    setAlarm();
  }

  long ringCpuTimers() {
    long next = Limits.NEVER;
    for (Timer timer : all) {
      if (timer.countsCpu && timer.due <= clockOf(timer)) {
        ring(timer);
      }
      next = timer.countsCpu && timer.due != Limits.NEVER ? Math.min(next, left(timer)) : next;
    }
    return next;
  }

  /** A timer that rings late keeps its rhythm. One that rings early starts a new interval. */
  private void ring(Timer timer) {
    long now = clockOf(timer);
    timer.due =
        timer.interval == 0
            ? Limits.NEVER
            : now
                + Math.min(
                    Limits.TIME, timer.interval - Math.max(0, now - timer.due) % timer.interval);
    Sent sent = timer.sends;
    if (sent != null) {
      haveRung |= sent.signal().bit();
      // Linux gives a CPU timer's signal to the thread that is running, if it can.
      boolean toRunner =
          timer.countsCpu
              && !process.current.hasEnded()
              && Signals.accepts(process.current, sent.signal());
      signals.send(sent, toRunner ? process.current : null);
    }
  }

  public boolean isAnyRunning() {
    for (Timer timer : all) {
      if (timer.isRunning()) {
        return true;
      }
    }
    return false;
  }

  /** Whether a signal could come between any two steps. */
  public boolean mayRing() {
    for (Timer timer : all) {
      if (timer.due != Limits.NEVER) {
        return true;
      }
    }
    return !outside.isEmpty();
  }

  /** For a standstill. A CPU timer counts only if a thread would spin on a real machine. */
  boolean mayWakeAThread() {
    boolean spins = process.living().stream().anyMatch(process.stepper::isParked);
    return outside.stream().anyMatch(sent -> hasEffect(sent.signal()))
        || all.stream()
            .anyMatch(
                timer ->
                    timer.isRunning()
                        && (spins || !timer.countsCpu)
                        && timer.sends != null
                        && hasEffect(timer.sends.signal()));
  }

  /** A steady loop may unblock the signal somewhere in its turn, so it is tried once. */
  private boolean hasEffect(Signal signal) {
    return process.living().stream()
        .anyMatch(
            thread ->
                signal.isIn(thread.waiter.accepts)
                    || (!signals.isIgnored(signal)
                        && (Signals.accepts(thread, signal)
                            || (process.stepper.isParked(thread)
                                && !signal.isIn(signals.pending(thread))))));
  }

  /**
   * The numbers of the signals that a counting timer could send now, and that would be delivered.
   */
  public BitSet thatCouldRingEarly() {
    BitSet numbers = new BitSet();
    boolean usesCpu =
        process.blocked < process.alive
            || process.living().stream().anyMatch(process.stepper::isParked);
    for (Timer timer : all) {
      Signal signal =
          timer.due == Limits.NEVER || timer.sends == null || (timer.countsCpu && !usesCpu)
              ? null
              : timer.sends.signal();
      Pthread receiver = signal == null ? null : signals.receiver(signal);
      if (signal != null
          && receiver != null
          && !signal.isIn(signals.pending(receiver))
          && (!signals.isIgnored(signal) || signal.isIn(receiver.waiter.accepts))) {
        numbers.set(signal.number());
      }
    }
    return numbers;
  }

  /** Rings the timer that is next to send this signal. */
  public void ringEarly(Signal signal) {
    all.stream()
        .filter(
            timer ->
                timer.due != Limits.NEVER
                    && timer.sends != null
                    && timer.sends.signal().equals(signal))
        .min(Comparator.comparingLong(this::left))
        .ifPresent(this::ring);
  }

  /** The time until something is next due. CPU timers count only if a thread spins. */
  public long timeToNext(boolean spins) {
    long next =
        nextDue() == Limits.NEVER ? Limits.NEVER : Math.max(0, nextDue() - process.stepper.now());
    return spins ? Math.min(next, ringCpuTimers()) : next;
  }

  /** A thread has spun for this long, in steps that were not taken. */
  public void countCpuTime(long time) {
    for (Timer timer : all) {
      timer.due -= timer.countsCpu && timer.due != Limits.NEVER ? time : 0;
    }
    ringCpuTimers();
  }

  /** The running timers. */
  public List<View> views() {
    List<View> views = new ArrayList<>();
    for (Timer timer : all) {
      if (timer.isRunning() && timer.sends != null) {
        views.add(new View(timer.sends.signal(), left(timer), timer.interval));
      }
    }
    return views;
  }
}
