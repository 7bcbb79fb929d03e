package timeslice.explore;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import timeslice.c.schedule.Move;

/**
 * Tries every schedule, except those that only reorder independent moves. This is a depth-first
 * search with dynamic partial-order reduction (DPOR), using source sets and sleep sets. Each run
 * repeats the previous one up to the deepest choice that has an untried alternative.
 */
final class Dpor implements SystematicSearch {

  private static final int MOST_CLOCK_ENTRIES = 4_000_000;

  private final List<SearchNode> path = new ArrayList<>();
  private final BacktrackPoints races = new BacktrackPoints(path);
  private NonPreemptive usual = new NonPreemptive();
  private int depth;

  /** How many moves at the start of this run repeat the previous run. */
  private int repeated;

  /** Whether other runs cover the rest of this one, so that it is not analysed. */
  private boolean redundant;

  private boolean tooDeep;

  @Override
  public int next(BitSet enabled) {
    if (depth < path.size()) {
      return path.get(depth).thread;
    }
    tooDeep |= !redundant && depth * enabled.length() > MOST_CLOCK_ENTRIES;
    if (redundant || tooDeep) {
      redundant = true;
      return usual.next(enabled);
    }
    SearchNode node =
        new SearchNode(enabled, depth == 0 ? new ArrayList<>() : path.get(depth - 1).stillAsleep());
    BitSet awake = node.asleep.isEmpty() ? enabled : (BitSet) enabled.clone();
    node.asleep.forEach(sleeper -> awake.clear(sleeper.thread));
    if (awake.isEmpty()) {
      redundant = true;
      return usual.next(enabled);
    }
    node.take(usual.next(awake));
    path.add(node);
    return node.thread;
  }

  @Override
  public int wake(BitSet waiters) {
    if (redundant) {
      return usual.wake(waiters);
    }
    SearchNode node = path.get(depth);
    if (node.otherWaiters == null) {
      node.woken = waiters.nextSetBit(0);
      node.otherWaiters = waiters;
      waiters.clear(node.woken);
    }
    return node.woken;
  }

  @Override
  public boolean isSpurious() {
    return !redundant && path.get(depth).offerSpurious();
  }

  @Override
  public void took(Move move) {
    usual.took(move);
    if (redundant) {
      return;
    } else if (depth >= repeated) {
      path.get(depth).move = move;
      races.add(depth);
    }
    depth++;
  }

  @Override
  public boolean hasGivenUp() {
    return tooDeep;
  }

  @Override
  public boolean advance() {
    usual = new NonPreemptive();
    redundant = false;
    depth = 0;
    for (repeated = path.size() - 1; repeated >= 0; repeated--) {
      races.remove(repeated);
      if (path.get(repeated).advance()) {
        return true;
      }
      path.remove(repeated);
    }
    return false;
  }
}
