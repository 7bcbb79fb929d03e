package timeslice.c.machine;

import timeslice.c.code.Function;

/**
 * Runs a machine, and decides where it stops: a library's threads and a program's differ only in
 * this. A method that returns a boolean says whether the thread goes on.
 */
public interface Host {
  /** How deep calls may be nested. */
  int mostCalls();

  /** Memory has been read or written; a copy or a clearing gives its bytes, else 0. */
  boolean afterAccess(int bytes);

  /**
   * A turn of a loop has ended.
   *
   * @param slots how many of the frame's slots hold anything
   * @param length of the loop, in instructions
   */
  boolean afterTurn(Frame frame, int slots, int length);

  /** One of the source's own functions has been entered. */
  boolean afterCall(Function function);

  /** Carries out a supplied function. */
  boolean supply(Call call);

  /** The thread has come to a line with a breakpoint. */
  boolean atBreakpoint();

  default void onReturn(Frame frame) {}

  /** A call of one of the source's own functions is over, and its frame is gone. */
  default boolean afterReturn() {
    return true;
  }

  /** A local is about to be read that was never written. */
  default void onUnwritten(String name) {}

  /** Pointers into two different blocks are about to be subtracted. */
  default void onStrayDistance() {}
}
