package timeslice.kernel;

import org.jspecify.annotations.Nullable;
import timeslice.kernel.thread.Reach;

/** A continuation that can also answer the kernel's questions about itself. */
@FunctionalInterface
public interface ThreadBody extends Continuation {
  /** The place of the latest call, request or fault, as FILE:LINE:COLUMN; empty if unknown. */
  default String place() {
    return "";
  }

  /**
   * Takes the steps of this many ticks of a {@link Request.SteadySpin} at once. The clock still
   * shows the time of that request, and nothing else has happened since.
   */
  default void skipTicks(long ticks, SystemCalls kernel) {}

  /**
   * Runs a program's thread, whose burst ends at {@code from}. Takes the steps that begin before
   * {@code until}, but stops after one that calls the kernel. Returns when the last step ends.
   */
  default long runAhead(long from, long until) {
    throw new UnsupportedOperationException();
  }

  /** The length of the thread's next CPU burst; 0 if that cannot be known. */
  default long nextBurst() {
    return 0;
  }

  /** After an arrival or a wait: the thread's next I/O or its end; null if it needs a CPU first. */
  default @Nullable Request withoutCpu() {
    return null;
  }

  /** A periodic thread's job has ended, so the next job starts from the beginning. */
  default void restart() {}

  /** The body that holds the code: this one, unless it only wraps another. */
  default ThreadBody code() {
    return this;
  }

  /** The thread has ended, so its memory is free. */
  default void discard() {}

  /**
   * All that the thread may still do once it is resumed. The answer must never leave anything out.
   *
   * @param settable a bit for each event that may yet be set; a wait for any other never returns
   * @param cancelPending whether a cancellation point ends the thread
   */
  default Reach reach(int settable, boolean cancelPending) {
    return Reach.ANYTHING;
  }
}
