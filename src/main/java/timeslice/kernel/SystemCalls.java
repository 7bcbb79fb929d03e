package timeslice.kernel;

import java.time.Duration;

/**
 * The calls that take no time. (Calls that take time are {@link Request}s.) A call that cannot be
 * carried out does nothing, and causes a warning.
 */
public interface SystemCalls {
  /** The simulated time in ms, rounded down. */
  long now();

  default Duration exactNow() {
    return Duration.ofMillis(now());
  }

  /**
   * Adds a READY thread that runs one of the library's functions.
   *
   * @param priority H, M or L
   * @param cancelMode 0 for asynchronous, 1 for deferred
   * @return its TID, or -1
   */
  int create(String name, String function, String priority, long cancelMode);

  /**
   * Cancels the live thread with this name and the lowest TID, or marks it if its cancellation is
   * deferred. Returns 0, or -1 if there is no such thread.
   */
  int cancel(String name);

  /** The cancellation point: ends the caller if a deferred cancel has marked it. */
  void testCancel();

  /** Whether a cancellation has ended the caller, which should then return any request. */
  boolean ended();

  /** Makes the best waiter for this event READY. */
  void setEvent(long event);

  /** Releases every TERMINATED thread, and returns how many there were. */
  int releaseTerminated();

  /** Writes to the console. A line ends at a newline. */
  void print(String text);

  /** Warns, once for each place in the source. */
  void warn(String text);
}
