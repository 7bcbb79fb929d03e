package timeslice.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import timeslice.kernel.Tcb;

/** The tickets in a draw, in a Fenwick tree so that finding a ticket's holder takes O(log n). */
final class Tickets {
  private final List<Tcb> slots = new ArrayList<>();
  private final Map<Tcb, Integer> slotOf = new LinkedHashMap<>();

  /** Entry i sums the tickets of the (i & -i) slots that end with slot i - 1. */
  private long[] sums = new long[2];

  long total() {
    return sums[capacity()];
  }

  /** In the order that they joined. */
  Collection<Tcb> holders() {
    return slotOf.keySet();
  }

  void add(Tcb thread) {
    if (slots.size() == capacity()) {
      long total = total();
      sums = Arrays.copyOf(sums, 2 * capacity() + 1);
      sums[capacity()] = total;
    }
    slotOf.put(thread, slots.size());
    change(slots.size(), weight(thread));
    slots.add(thread);
  }

  /** Moves the last holder into the gap. Does nothing if the thread is not in the draw. */
  void remove(Tcb thread) {
    Integer slot = slotOf.remove(thread);
    if (slot == null) {
      return;
    }
    Tcb last = slots.remove(slots.size() - 1);
    change(slots.size(), -weight(last));
    if (last != thread) {
      slots.set(slot, last);
      slotOf.put(last, slot);
      change(slot, weight(last) - weight(thread));
    }
  }

  /** Tickets count from 0. */
  Tcb holder(long ticket) {
    int slot = 0;
    long rest = ticket;
    for (int stride = capacity() / 2; stride > 0; stride /= 2) {
      if (sums[slot + stride] <= rest) {
        slot += stride;
        rest -= sums[slot];
      }
    }
    return slots.get(slot);
  }

  private void change(int slot, long by) {
    for (int i = slot + 1; i < sums.length; i += i & -i) {
      sums[i] += by;
    }
  }

  /** Always a power of two. */
  private int capacity() {
    return sums.length - 1;
  }

  private static long weight(Tcb thread) {
    return thread.attributes().weight();
  }
}
