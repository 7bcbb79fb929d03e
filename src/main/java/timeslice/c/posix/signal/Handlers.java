package timeslice.c.posix.signal;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import timeslice.c.code.Function;
import timeslice.c.machine.Fault;
import timeslice.c.machine.Frame;
import timeslice.c.machine.Memory;
import timeslice.c.machine.ResumePoint;
import timeslice.c.posix.Pthread;
import timeslice.c.posix.UnixProcess;
import timeslice.c.posix.Waiter;
import timeslice.c.posix.context.Contexts;
import timeslice.c.posix.signal.PendingSignals.Sent;
import timeslice.c.type.Kind;
import timeslice.kernel.event.Event;
import timeslice.kernel.event.Signal;

/** Runs a signal's handler on top of a thread's calls, or ends the program if there is none. */
final class Handlers {
  private static final int MOST_NESTED = 1000;
  private static final int SIGNAL_STATUS = 128;

  // Where a siginfo_t has each member.
  private static final int INFO_BYTES = 128;
  private static final int CODE = 8;
  private static final int SENDER = 16;
  private static final int VALUE = 24;

  /**
   * The functions that POSIX lists as safe in a handler, and those that it no longer lists at all.
   */
  private static final Pattern SAFE =
      Pattern.compile(
          "__.*|.*context|_?(sig)?(set|long)jmp|_[eE]xit|abort|access|u?alarm|clock_gettime|close|creat|f?stat|getp?pid|[gs]etitimer|kill|lseek|mem(chr|cmp|cpy|move|set)|open|pause|pthread_(kill|self|sigmask)|raise|read|sem_post|sig(action|addset|delset|emptyset|fillset|ismember|nal|pending|procmask|queue|suspend)|sleep|stpcpy|str(n?cat|r?chr|n?cmp|n?cpy|c?spn|n?len|pbrk|str|tok_r)|time|timer_(getoverrun|[gs]ettime)|write");

  private final Signals signals;
  private final Map<Function, Boolean> safe = new HashMap<>();
  private final Set<Function> warned = new HashSet<>();

  /** For each signal whose handler has lasted for one delivery only: what set it. */
  private final Map<Signal, Disposition> spent = new HashMap<>();

  Handlers(Signals signals) {
    this.signals = signals;
  }

  void run(Pthread thread, Sent sent) {
    UnixProcess process = signals.process;
    Signal signal = sent.signal();
    Disposition disposition = signals.disposition(signal);
    process.stepper.onDelivery(thread, signal);
    process.emit(
        new Event.SignalDelivered(
            process.now(),
            thread.id(),
            thread.context,
            signal,
            thread.line(),
            signals.handlerOf(signal)));
    if (!disposition.isCaught()) {
      process.findings.note(
          signal
              + " ended the program, at "
              + thread.line()
              + " in "
              + thread.who()
              + ", because "
              + whyNoHandler(signal));
      process.exit(SIGNAL_STATUS + signal.number(), Event.Ending.SIGNALLED);
      return;
    } else if (disposition.has(Disposition.RESETHAND)) {
      spent.put(signal, disposition);
      signals.resetHandler(signal);
    }
    thread.warnOfSmallStack("a signal handler");
    enter(thread, sent, disposition);
  }

  @Nullable Disposition spent(Signal signal) {
    return spent.get(signal);
  }

  private String whyNoHandler(Signal signal) {
    Disposition earlier = spent.get(signal);
    if (earlier == null) {
      return "it had no handler then. Set one with sigaction before the signal can come";
    }
    return earlier.has(Disposition.SYSTEM_V)
        ? "its handler lasted for one delivery only. With this program's -std= or feature macros,"
            + " such as _XOPEN_SOURCE, signal() has that old System V meaning. Use sigaction"
            + " instead"
        : "its handler was set with SA_RESETHAND, and so lasted for one delivery only";
  }

  private void enter(Pthread thread, Sent sent, Disposition disposition) {
    Function function = signals.process.memory.function(disposition.handler());
    Frame interrupted = requireNonNull(thread.stack().top());
    if (interrupted.handlers >= MOST_NESTED) {
      throw new Fault(
          "signal handlers are nested more than 1,000 deep, because "
              + sent.signal()
              + " keeps coming before "
              + function.word
              + " has returned");
    }
    Waiter waiter = thread.waiter;
    long maskAfter = waiter.maskBefore == null ? thread.mask.get() : waiter.maskBefore;
    waiter.setAside(disposition.has(Disposition.RESTART));
    thread.mask.set(
        thread.mask.get()
            | disposition.mask()
            | (disposition.has(Disposition.NODEFER) ? 0 : sent.signal().bit()));
    Frame frame = thread.machine.enter(function, sent.signal().number());
    frame.signal = sent.signal().toString();
    frame.handlers++;
    if (function.parameters.length > 1) {
      passInfo(thread, frame, sent, maskAfter);
    }
    frame.afterReturn =
        () -> {
          // Another thread may have taken this context over.
          Pthread now = signals.process.current;
          now.mask.set(maskAfter);
          now.waiter = now == thread ? waiter : now.waiter;
        };
  }

  /** The second and third arguments: a siginfo_t, and the interrupted context. */
  private void passInfo(Pthread thread, Frame frame, Sent sent, long mask) {
    Memory memory = signals.process.memory;
    long info = thread.stack().addLocal("the siginfo_t of " + frame.function.word, INFO_BYTES);
    describe(memory, info, sent);
    int[] parameters = frame.function.parameters;
    frame.slots[parameters[1]] = info;
    if (parameters.length > 2) {
      long context =
          thread
              .stack()
              .addLocal("the ucontext_t of " + frame.function.word, Contexts.UCONTEXT_BYTES);
      Contexts.of(signals.process)
          .save(thread, context, ResumePoint.of(requireNonNull(frame.caller)), mask);
      frame.slots[parameters[2]] = context;
    }
  }

  static void describe(Memory memory, long info, Sent sent) {
    memory.fill(info, 0, INFO_BYTES);
    memory.store(info, Kind.INT, sent.signal().number());
    memory.store(info + CODE, Kind.INT, sent.code());
    memory.store(
        info + SENDER,
        Kind.INT,
        sent.code() == Sent.BY_KERNEL || sent.code() == Sent.BY_TIMER ? 0 : UnixProcess.PID);
    memory.store(info + VALUE, Kind.LONG, sent.value());
  }

  void checkCall(Pthread thread, Function callee) {
    if (safe.computeIfAbsent(callee, key -> SAFE.matcher(key.word).matches())) {
      return;
    }
    Frame frame = requireNonNull(thread.stack().top());
    while (frame.signal == null) {
      frame = requireNonNull(frame.caller);
    }
    if (!warned.add(frame.function)) {
      return;
    }
    signals.process.findings.warnOnce(
        frame.function.word,
        "the signal handler "
            + frame.function.word
            + " calls "
            + callee.word
            + ", which is not async-signal-safe. If the signal interrupts a call of the same kind,"
            + " a real program can hang or corrupt its data. Here each such call is one step, so"
            + " that never happens");
  }
}
