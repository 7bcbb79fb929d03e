package timeslice.c.posix.signal;

import org.jspecify.annotations.Nullable;
import timeslice.c.posix.Clocks;
import timeslice.c.posix.signal.PendingSignals.Sent;
import timeslice.kernel.thread.Limits;

/** One timer, as setitimer or timer_create gives it. Times are in microseconds. */
final class Timer {
  /** Null for a timer that sends nothing. */
  final @Nullable Sent sends;

  /** Whether it counts the program's CPU time, and not the time on the clock. */
  final boolean countsCpu;

  final int clock;

  /** When it next rings, by what it counts; {@link Limits#NEVER} unless it is counting. */
  long due = Limits.NEVER;

  long interval;

  /** The time that it will count once the timers are released; 0 unless it is held. */
  long held;

  /** The time left that the program was last told. */
  long reported;

  Timer(@Nullable Sent sends, int clock) {
    this.sends = sends;
    this.clock = clock;
    countsCpu = clock == Clocks.PROCESS_CPU || clock == Clocks.THREAD_CPU;
  }

  boolean isRunning() {
    return due != Limits.NEVER || held > 0;
  }
}
