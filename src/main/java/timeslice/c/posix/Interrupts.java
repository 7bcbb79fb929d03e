package timeslice.c.posix;

import org.jspecify.annotations.Nullable;
import timeslice.c.code.Function;
import timeslice.kernel.thread.Limits;

/** What the threads need to know about signals. The default answers are for a program with none. */
public interface Interrupts {
  Interrupts NONE = new Interrupts() {};

  /** Whether a signal must be delivered before the thread's next step. */
  default boolean isDue(Pthread thread) {
    return false;
  }

  /** Delivers the signals that are due. Returns whether that was a step. */
  default boolean deliver(Pthread thread) {
    return false;
  }

  /** Rings the CPU timers that are due. Returns the CPU time until the next one. */
  default long ringCpuTimers() {
    return Limits.NEVER;
  }

  default boolean hasRunningTimer() {
    return false;
  }

  /** The program has switched between contexts for the first time. */
  default void onFirstSwitch() {}

  /** The source calls a supplied function from inside a signal handler. */
  default void onCallInHandler(Pthread thread, Function callee) {}

  /** Whether a signal that is on its way can still make a waiting thread go on. */
  default boolean mayStillCome() {
    return false;
  }

  /** At a standstill: a note if the program waits for a signal from outside, and else null. */
  default @Nullable String waitForOutside() {
    return null;
  }

  /**
   * At a standstill: a sentence if a thread waits for a signal that has already come, and else
   * null.
   */
  default @Nullable String missedSignal() {
    return null;
  }
}
