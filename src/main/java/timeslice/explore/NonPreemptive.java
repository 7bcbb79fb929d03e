package timeslice.explore;

import java.util.BitSet;
import timeslice.c.schedule.Chooser;
import timeslice.c.schedule.Move;

/** Runs a thread until it waits, sleeps or has had a very long turn, and then runs the next. */
final class NonPreemptive implements Chooser {
  private static final int LONGEST_TURN = 2000;

  private final int longestTurn;
  private int thread;
  private int length;
  private boolean rested;

  NonPreemptive() {
    this(LONGEST_TURN);
  }

  /** Allows turns of at least this many moves. */
  NonPreemptive(int moves) {
    longestTurn = Math.max(LONGEST_TURN, moves);
  }

  @Override
  public int next(BitSet enabled) {
    if (enabled.get(thread) && !rested && length < longestTurn) {
      return thread;
    }
    int next = enabled.nextSetBit(thread + 1);
    return next > 0 ? next : enabled.nextSetBit(0);
  }

  @Override
  public int wake(BitSet waiters) {
    return waiters.nextSetBit(0);
  }

  @Override
  public void took(Move move) {
    if (move.thread < 0) {
      return;
    }
    length = move.thread == thread ? length + 1 : 1;
    thread = move.thread;
    rested = move.rests;
  }
}
