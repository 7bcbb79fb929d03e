package timeslice.kernel;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import timeslice.kernel.thread.Limits;

/**
 * One processor, with the thread that it runs or switches to, or the handover that keeps it empty.
 */
public final class Cpu {
  private final int index;
  private @Nullable Tcb running;
  private @Nullable Tcb incoming;
  private long switchEnd;
  private @Nullable Tcb lastChoice;
  private long handoverEnd;

  /** Whether the running thread is in a busy loop, and when it takes its next steps. */
  private boolean spinning;

  private long spinEnd;

  Cpu(int index, long start) {
    this.index = index;
    handoverEnd = start;
  }

  public int index() {
    return index;
  }

  /** The thread that this CPU is switching to; null if it is not switching. */
  public @Nullable Tcb incoming() {
    return incoming;
  }

  public long switchLeft(long now) {
    return incoming == null ? 0 : switchEnd - now;
  }

  /** The running thread, or the incoming thread if its switch has just ended. */
  @Nullable Tcb holder(long now) {
    return incoming != null && switchEnd <= now ? incoming : running;
  }

  @Nullable Tcb lastChoice() {
    return lastChoice;
  }

  public @Nullable Tcb running() {
    return running;
  }

  /** What is left of the handover, or of the time before the start. */
  public long handoverLeft(long now) {
    return Math.max(0, handoverEnd - now);
  }

  boolean isFree(long now) {
    return running == null && incoming == null && now >= handoverEnd;
  }

  boolean hasStepsToTake() {
    return running != null && !spinning && running.burstLeft == 0;
  }

  void switchTo(Tcb thread, long until) {
    incoming = thread;
    lastChoice = thread;
    switchEnd = until;
    thread.cpu = this;
  }

  /** Ends the switch, so that the incoming thread runs. */
  void run() {
    running = incoming;
    incoming = null;
  }

  /** Takes the thread off this CPU, which then stays empty until the given time. */
  void vacate(long until) {
    requireNonNull(running != null ? running : incoming).cpu = null;
    running = null;
    incoming = null;
    spinning = false;
    handoverEnd = until;
  }

  /** When something is next due on this CPU. */
  long nextInstant(long now) {
    if (running == null) {
      return incoming != null ? switchEnd : handoverEnd > now ? handoverEnd : Limits.NEVER;
    }
    long work = spinning ? spinEnd - now : running.burstLeft;
    return now + Math.min(work, Math.min(running.quantumLeft(), Limits.NEVER - now));
  }

  /** Lets time pass until {@code next}. Nothing may be due before then. */
  void work(long now, long next, Requests requests) {
    if (running == null) {
      return;
    }
    if (spinning) {
      long ticks = (next - 1) / Limits.TICK_TIME - now / Limits.TICK_TIME;
      if (ticks > 0) {
        requests.skipTicks(running, ticks);
      }
      spinEnd = tickAfter(next - 1);
    }
    running.useCpu(next - now);
  }

  /** Holds the CPU until the next tick, or until the first tick at which the loop may change. */
  void spin(long now, long steadyUntil) {
    spinning = true;
    spinEnd =
        steadyUntil == Limits.NEVER ? Limits.NEVER : tickAfter(Math.max(now, steadyUntil - 1));
  }

  /** Something has happened that a steady loop may be polling for. */
  void disturb(long now) {
    spinEnd = Math.min(spinEnd, tickAfter(now));
  }

  void continueBusyLoop(long now) {
    spinning &= spinEnd > now;
  }

  private static long tickAfter(long time) {
    return (time / Limits.TICK_TIME + 1) * Limits.TICK_TIME;
  }
}
