package timeslice.explore;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import timeslice.c.schedule.Move;

/** A state on the path of the systematic search, and the move that is being tried from it. */
final class SearchNode {
  final BitSet enabled;

  /** The sleep set: the moves from here that lead only to schedules that are already covered. */
  final List<Move> asleep;

  /** The threads to try from here, and those that have been tried. */
  final BitSet backtrack = new BitSet();

  final BitSet done = new BitSet();
  int thread;

  /** The waiter that the move's signal wakes (or 0), and the waiters still to try (or null). */
  int woken;

  @Nullable BitSet otherWaiters;
  @Nullable Move move;

  /**
   * Whether the move could be spurious. It is then tried as usual first, and as spurious second.
   */
  private boolean mayBeSpurious;

  /** While the spurious move is being tried, the usual one. */
  private @Nullable Move usual;

  /**
   * A vector clock: for each thread, 1 + the depth of its last move that happens before this one.
   */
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

  /** Notes that the move could be spurious, and returns whether it is so in this run. */
  boolean offerSpurious() {
    mayBeSpurious = true;
    return usual != null;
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

  /** Selects the next choice to try from here. Returns false if none is left. */
  boolean advance() {
    if (otherWaiters != null && !otherWaiters.isEmpty()) {
      woken = otherWaiters.nextSetBit(0);
      otherWaiters.clear(woken);
      return true;
    }
    otherWaiters = null;
    if (mayBeSpurious && usual == null) {
      usual = move();
      return true;
    }
    // The usual move makes every access that the spurious one makes, so it sleeps for both.
    move = usual == null ? move : usual;
    usual = null;
    mayBeSpurious = false;
    if (move().idle) {
      // The move changed nothing, so the search below it has covered all that can follow.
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
