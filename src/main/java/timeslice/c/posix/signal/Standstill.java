package timeslice.c.posix.signal;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import timeslice.c.code.CallSite;
import timeslice.c.posix.Pthread;
import timeslice.c.posix.SyncObject;
import timeslice.c.posix.UnixProcess;
import timeslice.kernel.event.Signal;
import timeslice.kernel.event.SyncId;

/** Judges the signals' part in a standstill: every thread waits, and no signal is on its way. */
final class Standstill {
  private static final Set<String> EXITS = Set.of("exit", "_exit", "_Exit", "abort");

  private final Signals signals;
  private final UnixProcess process;
  private final List<Pthread> threads;

  Standstill(Signals signals) {
    this.signals = signals;
    process = signals.process;
    threads = process.living();
  }

  /** A handler that only cleans up and exits is no excuse for threads that are stuck. */
  @Nullable String waitForOutside() {
    boolean stuck =
        missedSignal() != null
            || threads.stream()
                .anyMatch(
                    thread ->
                        !isSignalWait(thread) && awaited(thread).id.kind() != SyncId.Kind.JOIN);
    for (Pthread thread : threads) {
      List<String> names =
          Signal.in(~signals.timers.haveRung).stream()
              .filter(
                  signal ->
                      ends(thread, signal)
                          && !(stuck
                              && mayCall(signal, site -> isCallOf(site, EXITS))
                              && !posts(thread, signal)))
              .map(Signal::toString)
              .toList();
      if (!names.isEmpty()) {
        return thread.who()
            + " waits at "
            + thread.line()
            + " for "
            + String.join(" or ", names.subList(0, Math.min(4, names.size())))
            + ", which only the outside can send. To send it, use --signal "
            + names.get(0).substring("SIG".length())
            + "@MS";
      }
    }
    return null;
  }

  @Nullable String missedSignal() {
    for (Signal signal : Signal.in(signals.timers.haveRung)) {
      if (threads.stream().anyMatch(thread -> isSignalWait(thread) && ends(thread, signal))) {
        return signal + " has already come, and no timer is running that would send it again.";
      }
    }
    return null;
  }

  /** Whether the signal would end the thread's wait, and not the program. */
  private boolean ends(Pthread thread, Signal signal) {
    if (thread.waiter.accepts != 0) {
      return signal.isIn(thread.waiter.accepts);
    }
    return signals.handlerOf(signal) != null
        && (isSignalWait(thread) ? Signals.accepts(thread, signal) : posts(thread, signal));
  }

  private boolean posts(Pthread thread, Signal signal) {
    SyncObject awaited = awaited(thread);
    return awaited.id.kind() == SyncId.Kind.SEMAPHORE
        && signals.receiver(signal) != null
        && mayCall(
            signal,
            site ->
                isCallOf(site, Set.of("sem_post"))
                    && (site.number() == null || site.number() == awaited.address));
  }

  private boolean mayCall(Signal signal, Predicate<CallSite> test) {
    Disposition disposition = signals.disposition(signal);
    return disposition.isCaught()
        && process.image.mayCall(process.memory.function(disposition.handler()), test);
  }

  private static boolean isCallOf(CallSite site, Set<String> names) {
    return site.callee() != null && names.contains(site.callee().word);
  }

  private boolean isSignalWait(Pthread thread) {
    return awaited(thread).id.kind() == SyncId.Kind.PAUSE && !process.stepper.isParked(thread);
  }

  private static SyncObject awaited(Pthread thread) {
    return requireNonNull(thread.waiter.awaited);
  }
}
