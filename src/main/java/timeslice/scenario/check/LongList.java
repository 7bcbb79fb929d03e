package timeslice.scenario.check;

import java.util.AbstractList;
import java.util.RandomAccess;

/** An unmodifiable list of unboxed numbers, since there may be millions. */
final class LongList extends AbstractList<Long> implements RandomAccess {
  private final long[] values;

  LongList(long[] values) {
    this.values = values;
  }

  @Override
  public Long get(int index) {
    return values[index];
  }

  @Override
  public int size() {
    return values.length;
  }
}
