package timeslice.explore;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import timeslice.c.schedule.Move;

/** A state on the path of the systematic search, and the move that is now taken from it. */
final class SearchNode {
  final BitSet enabled;

  /** The moves from here that lead only to what has been covered: the sleep set. */
  final List<Move> asleep;

  /** The threads that are to be tried from here, and those that have been. */
  final BitSet backtrack = new BitSet();

  final BitSet done = new BitSet();
  int thread;

  /** The waiter that its signal wakes, and those that are left to try; 0 and null if none. */
  int woken;

  @Nullable BitSet otherWaiters;
  @Nullable Move move;

  /** For each thread, the depth of its last move that happens before this one, plus one. */
  int[] clock = {};

  SearchNode(BitSet enabled, List<Move> asleep) {
    this.enabled = enabled;
    this.asleep = asleep;
  }

  Move move() {
    return requireNonNull(move);
  }

  boolean isAsleep(int tid) {
    for (Move sleeper : asleep) {
      if (sleeper.thread == tid) {
        return true;
      }
    }
    return false;
  }

  void take(int tid) {
    thread = tid;
    backtrack.set(tid);
    done.set(tid);
  }

  /** The sleep set of the state after its move. */
  List<Move> stillAsleep() {
    List<Move> still = new ArrayList<>(0);
    for (Move sleeper : asleep) {
      if (move().idle || !sleeper.dependsOn(move())) {
        still.add(sleeper);
      }
    }
    return still;
  }

  /** Turns to the next choice that must be tried from here, if one is left. */
  boolean advance() {
    if (otherWaiters != null && !otherWaiters.isEmpty()) {
      woken = otherWaiters.nextSetBit(0);
      otherWaiters.clear(woken);
      return true;
    }
    otherWaiters = null;
    if (move().idle) {
      // It changed nothing, so all that can follow this state has been covered after it.
      return false;
    }
    asleep.add(move());
    for (int tid = backtrack.nextSetBit(0); tid > 0; tid = backtrack.nextSetBit(tid + 1)) {
      if (!done.get(tid) && !isAsleep(tid)) {
        take(tid);
        return true;
      }
    }
    return false;
  }
}
