package timeslice.c.schedule;

import java.util.BitSet;
import timeslice.setting.Schedule;

/** Makes every choice that could go another way in a program's run. Threads are named by TID. */
public interface Chooser {
  /** An answer of {@link #next}: stop the run. */
  int STOP = 0;

  /** An answer of {@link #next}: let the policy take over. */
  int POLICY = -1;

  /** Chooses the thread that makes the next move. The set is never empty, and is never changed. */
  int next(BitSet enabled);

  /** Which of a condition's two or more waiters a signal wakes. */
  int wake(BitSet waiters);

  /**
   * Which of these signals a timer sends now, before its time; 0 for none. The set is never empty.
   */
  default int ringEarly(BitSet signals) {
    return 0;
  }

  /**
   * Whether the current move's wait on a condition ends with no signal, or its weak
   * compare-exchange fails with no cause. It is asked at most once in a move.
   */
  default boolean isSpurious() {
    return false;
  }

  /**
   * Whether the run follows the rules of a {@link Schedule#revised} schedule. It is asked only
   * where the answer changes the moves.
   */
  default boolean followsRevisedRules() {
    return true;
  }

  /** Where the run notes what a proof must know. It is asked once, before the first move. */
  default Caveats caveats() {
    return new Caveats();
  }

  void took(Move move);

  /** Whether each move is to have its {@link Move#loneAccesses}. */
  default boolean wantsLoneAccesses() {
    return false;
  }

  /** Whether the run differed from what this chooser expected. Asked after its last choice. */
  default boolean hasFailed() {
    return false;
  }
}
