package timeslice.c.posix;

import org.jspecify.annotations.Nullable;
import timeslice.c.machine.Block;
import timeslice.c.machine.Call;
import timeslice.c.machine.Frame;
import timeslice.c.supply.Row;

/**
 * Decides how a program's threads take their steps: by time, as the policy says, or by the choices
 * of a search. The methods with a default are news that only a search needs.
 */
public interface Stepper {
  /** What the program's clocks show, in microseconds from its start. */
  long clock(Pthread thread);

  /** The CPU time that the thread, or else the whole process, has used. */
  long cpuTime(Pthread thread, boolean ofProcess);

  /** The kernel's time at which a timed wait gives up, if the program's clock must show this. */
  long deadline(long clock);

  /** Returns the result of the sleeping call. */
  long sleep(Pthread thread, long time);

  /** The waiter that a signal on this condition wakes. */
  @Nullable Pthread chooseWaiter(SyncObject condition);

  /** Whether the waiters for a lock get it in a fixed order. A search tries every order. */
  boolean keepsWaitersInLine();

  /** Whether a thread that waits for a spin lock keeps the CPU. */
  boolean letsThreadsSpin();

  /** The thread has the CPU. Returns false if it has given that up again. */
  default boolean admits(Pthread thread) {
    return true;
  }

  /** The thread has come to a place where another could get in. */
  default void afterStep(Pthread thread) {}

  /** Whether the thread has used something shared since its last step ended. */
  default boolean hasOpenAccess() {
    return false;
  }

  /** A turn of a loop has ended. Only so many of the frame's slots hold anything. */
  default void afterTurn(Pthread thread, Frame frame, int slots) {}

  default void beforeCall(Pthread thread, Row<?> row, Call call) {}

  default void afterCall(Pthread thread) {}

  default void afterEnd(Pthread thread) {}

  default void onAccess(Block block, int offset, int size, boolean writes) {}

  default void onCancellationPoint(Pthread thread, boolean cancelled) {}

  /** The cause is null if a cancellation wakes the thread. */
  default void onWake(Pthread thread, @Nullable SyncObject cause) {}

  /** Every thread waits. This is the last chance to wake one before that counts as a deadlock. */
  default void beforeStandstill() {}

  /** Whether a thread waits only because its loop would go on for ever and change nothing. */
  default boolean hasEndlessLoop() {
    return false;
  }
}
