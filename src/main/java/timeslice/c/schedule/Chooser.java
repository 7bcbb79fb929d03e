package timeslice.c.schedule;

import java.util.BitSet;

/** Decides all that could go another way in a program's run. Threads are named by TID. */
public interface Chooser {
  /** No thread is to run any more. */
  int STOP = 0;

  /** The policy is to take over. */
  int POLICY = -1;

  /** Which thread takes the next move. The set is never empty, and never changes. */
  int next(BitSet enabled);

  /** Which of a condition's two or more waiters a signal wakes. */
  int wake(BitSet waiters);

  void took(Move move);

  /** Asked once it has no more to choose: whether the run was other than it expected. */
  default boolean hasFailed() {
    return false;
  }
}
