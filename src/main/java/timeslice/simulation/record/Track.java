package timeslice.simulation.record;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.RandomAccess;

/** A list of items in time order, which can be searched by time. */
public final class Track<T> extends AbstractList<T> implements RandomAccess {
  private final ArrayList<T> items = new ArrayList<>(0);

  // The items' times, kept separately so that a search need not read the items.
  private long[] times = {};

  private boolean cut;

  Track() {}

  void append(long time, T item) {
    int size = items.size();
    if (size == times.length) {
      times = Arrays.copyOf(times, size + size / 2 + 4);
    }
    times[size] = time;
    items.add(item);
  }

  /** Whether older items have been dropped. */
  public boolean isCut() {
    return cut;
  }

  void dropFirst(int count) {
    if (count > 0) {
      cut = true;
      System.arraycopy(times, count, times, 0, items.size() - count);
      items.subList(0, count).clear();
      if (items.size() < times.length / 4) {
        times = Arrays.copyOf(times, items.size());
        items.trimToSize();
      }
    }
  }

  @Override
  public T get(int index) {
    return items.get(index);
  }

  @Override
  public int size() {
    return items.size();
  }

  public long time(int index) {
    return times[index];
  }

  /** How many items lie at or before this time, which is the index of the first one after it. */
  public int countUpTo(long time) {
    int low = 0;
    int high = items.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (times[middle] <= time) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
