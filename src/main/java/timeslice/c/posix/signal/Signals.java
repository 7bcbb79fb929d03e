package timeslice.c.posix.signal;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import timeslice.c.code.Function;
import timeslice.c.machine.Block;
import timeslice.c.posix.Interrupts;
import timeslice.c.posix.Pthread;
import timeslice.c.posix.UnixProcess;
import timeslice.c.posix.signal.PendingSignals.Sent;
import timeslice.kernel.event.Signal;
import timeslice.kernel.thread.State;

/** The signals of one process: what each does, which are pending, and which thread gets one. */
public final class Signals implements Interrupts {
  public final Timers timers;

  final UnixProcess process;

  private final Disposition[] dispositions = new Disposition[Signal.LAST + 1];

  /** Those that every thread blocked when they were sent. */
  private final PendingSignals shared = new PendingSignals();

  private final Map<Pthread, PendingSignals> byThread = new HashMap<>();
  private final Handlers handlers = new Handlers(this);

  /** What the latest call of sigaction has replaced. */
  Disposition replaced = Disposition.DEFAULT;

  private Signals(UnixProcess process) {
    this.process = process;
    Arrays.fill(dispositions, Disposition.DEFAULT);
    timers = new Timers(this);
    process.interrupts = this;
  }

  public static Signals of(UnixProcess process) {
    return process.interrupts instanceof Signals signals ? signals : new Signals(process);
  }

  Disposition disposition(Signal signal) {
    return dispositions[signal.number()];
  }

  void setDisposition(Signal signal, Disposition next) {
    dispositions[signal.number()] = next;
    if (next.ignores(signal)) {
      shared.discard(signal);
      byThread.values().forEach(pending -> pending.discard(signal));
    }
  }

  /** SA_RESETHAND takes the handler away. Unlike sigaction, it discards nothing that is pending. */
  void resetHandler(Signal signal) {
    dispositions[signal.number()] = Disposition.DEFAULT;
  }

  /** The name of the signal's handler; null if it has none. */
  public @Nullable String handlerOf(Signal signal) {
    Block block =
        disposition(signal).isCaught() ? process.memory.find(disposition(signal).handler()) : null;
    return block == null ? null : block.name;
  }

  public boolean isSetToIgnore(Signal signal) {
    return disposition(signal).handler() == Disposition.IGNORE;
  }

  boolean isIgnored(Signal signal) {
    return disposition(signal).ignores(signal);
  }

  /** Sends a signal from outside the program, between two steps. */
  public void sendFromOutside(Signal signal) {
    process.betweenSteps(() -> send(new Sent(signal, Sent.BY_KILL, 0), null));
  }

  /** Sends a signal as the kernel does, during a step. */
  public void sendFromKernel(Signal signal) {
    send(new Sent(signal, Sent.BY_KERNEL, 0), null);
  }

  /** Puts back for good a handler that System V's signal() has lost. Returns whether it did. */
  public boolean restoreOneShotHandler(Signal signal) {
    Disposition lost = handlers.spent(signal);
    if (lost == null
        || !lost.has(Disposition.SYSTEM_V)
        || !disposition(signal).equals(Disposition.DEFAULT)) {
      return false;
    }
    setDisposition(signal, new Disposition(lost.handler(), 0, Disposition.RESTART));
    return true;
  }

  /** With no thread, it goes to the first that accepts it, and so to main if that can be. */
  void send(Sent sent, @Nullable Pthread to) {
    Signal signal = sent.signal();
    Pthread thread = to != null ? to : receiver(signal);
    if (process.hasEnded() || (thread != null && thread.hasEnded())) {
      return;
    } else if (thread != null
        && isIgnored(signal)
        && !signal.isIn(thread.mask.get() | thread.waiter.accepts)) {
      noteIfStop(signal);
      return;
    }
    (thread == null ? shared : byThread.computeIfAbsent(thread, key -> new PendingSignals()))
        .add(sent);
    process.onSignal(signal, to == null);
    if (thread != null && accepts(thread, signal) && thread.tcb().state() == State.WAITING) {
      thread.waiter.interrupt(signal);
    }
  }

  /** Null if every thread blocks the signal. */
  public @Nullable Pthread receiver(Signal signal) {
    for (Pthread thread : process.allThreads()) {
      if (!thread.hasEnded() && accepts(thread, signal)) {
        return thread;
      }
    }
    return null;
  }

  static boolean accepts(Pthread thread, Signal signal) {
    return signal.isIn(~thread.mask.get() | thread.waiter.accepts);
  }

  /** A bit for each signal that is pending for this thread or for the process. */
  public long pending(Pthread thread) {
    PendingSignals own = byThread.isEmpty() ? null : byThread.get(thread);
    return shared.set() | (own == null ? 0 : own.set());
  }

  /** Takes one of these signals, the thread's own first. Returns null if none is pending. */
  @Nullable Sent take(Pthread thread, long wanted) {
    PendingSignals own = byThread.get(thread);
    Sent sent = own == null ? null : own.take(wanted);
    if (own != null && own.set() == 0) {
      byThread.remove(thread);
    }
    return sent != null ? sent : shared.take(wanted);
  }

  private static long deliverable(Pthread thread) {
    return ~(thread.mask.get() | thread.waiter.accepts);
  }

  @Override
  public boolean isDue(Pthread thread) {
    long pending = pending(thread);
    return pending != 0 && (pending & deliverable(thread)) != 0;
  }

  /** As under Linux, the handlers of several signals are stacked, so the last one runs first. */
  @Override
  public boolean deliver(Pthread thread) {
    boolean delivered = false;
    while (!process.hasEnded() && isDue(thread)) {
      Sent sent = requireNonNull(take(thread, deliverable(thread)));
      if (isIgnored(sent.signal())) {
        noteIfStop(sent.signal());
      } else {
        handlers.run(thread, sent);
        delivered = true;
      }
    }
    return delivered;
  }

  private void noteIfStop(Signal signal) {
    if (disposition(signal).stops(signal)) {
      process.findings.noteOnce(
          signal + " would stop the program, since it has no handler; here it is ignored");
    }
  }

  @Override
  public long ringCpuTimers() {
    return timers.ringCpuTimers();
  }

  @Override
  public boolean hasRunningTimer() {
    return timers.isAnyRunning();
  }

  @Override
  public void onFirstSwitch() {
    timers.release();
  }

  @Override
  public void onCallInHandler(Pthread thread, Function callee) {
    handlers.checkCall(thread, callee);
  }

  @Override
  public boolean mayStillCome() {
    return timers.mayWakeAThread();
  }

  @Override
  public @Nullable String waitForOutside() {
    return new Standstill(this).waitForOutside();
  }

  @Override
  public @Nullable String missedSignal() {
    return new Standstill(this).missedSignal();
  }
}
