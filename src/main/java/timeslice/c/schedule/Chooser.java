package timeslice.c.schedule;

import java.util.BitSet;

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

  void took(Move move);

  /** Whether the run differed from what this chooser expected. Asked after its last choice. */
  default boolean hasFailed() {
    return false;
  }
}
