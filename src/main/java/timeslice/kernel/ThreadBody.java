package timeslice.kernel;

import org.jspecify.annotations.Nullable;
import timeslice.kernel.thread.Reach;

/** A continuation that can also tell the kernel about itself. */
@FunctionalInterface
public interface ThreadBody extends Continuation {
  /** Where the latest call, request or fault stands, as FILE:LINE:COLUMN; empty if unknown. */
  default String place() {
    return "";
  }

  /**
   * Takes the steps of this many ticks of a {@link Request.SteadySpin} at once. The clock still
   * shows the time of that request, and nothing else has happened since.
   */
  default void skipTicks(long ticks, SystemCalls kernel) {}

  /**
   * For a program's thread, whose burst ends at {@code from}: takes the steps that begin before
   * {@code until}, or up to one that calls the kernel. Returns when the last of them ends.
   */
  default long runAhead(long from, long until) {
    throw new UnsupportedOperationException();
  }

  /** The length of the CPU burst that it will ask for next; 0 if that cannot be known. */
  default long nextBurst() {
    return 0;
  }

  /** After an arrival or a wait: its next I/O or its end, if it needs no CPU to get there. */
  default @Nullable Request withoutCpu() {
    return null;
  }

  /** A periodic thread's job has ended, and the next begins afresh. */
  default void restart() {}

  /** The body that holds the code: this one, unless it only wraps another. */
  default ThreadBody code() {
    return this;
  }

  /** The thread has ended, so its memory is free. */
  default void discard() {}

  /**
   * All that the thread may still do once it is resumed. It must never leave anything out.
   *
   * @param settable a bit for each event that may yet be set; a wait for any other never returns
   * @param cancelPending whether a cancellation point ends the thread
   */
  default Reach reach(int settable, boolean cancelPending) {
    return Reach.ANYTHING;
  }
}
