package timeslice.kernel;

import java.time.Duration;

/** What a thread needs from the kernel before it can take its next steps. */
public sealed interface Request {
  /** A CPU burst. A negative length causes a warning and counts as 0. */
  record Compute(long millis) implements Request {}

  /** A busy loop: holds the CPU until the next multiple of 10 ms. */
  record Spin() implements Request {}

  /** A timed wait. A negative length causes a warning and counts as 0. */
  record Sleep(long millis) implements Request {}

  /** {@link Compute}, exact to a microsecond. */
  record ExactCompute(Duration time) implements Request {}

  /** {@link Sleep}, exact to a microsecond. */
  record ExactSleep(Duration time) implements Request {}

  /** I/O on a named device, which serves one request at a time, first come, first served. */
  record Io(String device, Duration time) implements Request {}

  /** A wait for event 0 to 7. Any other number causes a warning, and the thread continues. */
  record AwaitEvent(long event) implements Request {}

  /** The thread's function has returned. */
  record Exit() implements Request {}

  /** The thread cannot go on: it ends, with this warning. */
  record Fault(String message) implements Request {}

  /**
   * A {@link Spin} with a promise: if nothing else happens, the thread changes nothing at any tick
   * before {@code until}. The kernel may skip those ticks; see {@link ThreadBody#skipTicks}.
   */
  record SteadySpin(long until) implements Request {}

  /** A breakpoint. No time passes, and nothing else happens before the thread is resumed. */
  record Pause() implements Request {}
}
