package timeslice.explore;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import timeslice.c.schedule.Move;

/**
 * Tries every option at every choice, depth first. It is for programs with signals, where the order
 * of any two moves can matter.
 */
final class Exhaustive implements SystematicSearch {
  /** For each choice on the path, the options that are left. The lowest is being tried. */
  private final List<BitSet> left = new ArrayList<>();

  private int depth;

  @Override
  public int next(BitSet options) {
    if (depth == left.size()) {
      left.add((BitSet) options.clone());
    }
    return left.get(depth++).nextSetBit(0);
  }

  @Override
  public int wake(BitSet waiters) {
    return next(waiters);
  }

  @Override
  public int ringEarly(BitSet signals) {
    BitSet options = (BitSet) signals.clone();
    options.set(0);
    return next(options);
  }

  @Override
  public boolean isSpurious() {
    BitSet options = new BitSet();
    options.set(0, 2);
    return next(options) == 1;
  }

  @Override
  public void took(Move move) {}

  @Override
  public boolean advance() {
    depth = 0;
    while (!left.isEmpty()) {
      BitSet last = left.get(left.size() - 1);
      last.clear(last.nextSetBit(0));
      if (!last.isEmpty()) {
        return true;
      }
      left.remove(left.size() - 1);
    }
    return false;
  }
}
