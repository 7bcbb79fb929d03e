package timeslice.ui.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import timeslice.kernel.thread.ThreadId;

/** Numbers the threads' colours, so that each keeps its own while others come, go and move. */
final class ThreadColours {
  /** After this many created threads, the colours repeat. */
  private static final int MOST_CREATED = 10;

  private final BitSet taken = new BitSet();
  private final List<Integer> created = new ArrayList<>();
  private List<String> names = List.of();
  private int[] listed = {};

  void clear() {
    taken.clear();
    created.clear();
    names = List.of();
    listed = new int[0];
  }

  /** A thread is known by its name or, if that has just been changed, by its place. */
  void follow(List<String> now) {
    Map<String, Deque<Integer>> before = new HashMap<>();
    for (int i = 0; i < names.size(); i++) {
      before.computeIfAbsent(names.get(i), name -> new ArrayDeque<>(1)).add(listed[i]);
      taken.clear(listed[i]);
    }
    int[] hues = new int[now.size()];
    for (int i = 0; i < hues.length; i++) {
      Deque<Integer> namesakes = before.get(now.get(i));
      if (namesakes != null && !namesakes.isEmpty()) {
        hues[i] = take(namesakes.remove());
      }
    }
    for (int i = 0; i < hues.length; i++) {
      if (hues[i] == 0) {
        hues[i] =
            take(i < listed.length && !taken.get(listed[i]) ? listed[i] : taken.nextClearBit(1));
      }
    }
    names = now;
    listed = hues;
  }

  int of(ThreadId thread) {
    if (thread.tid() <= listed.length) {
      return listed[thread.tid() - 1];
    }
    int index = (thread.tid() - listed.length - 1) % MOST_CREATED;
    while (created.size() <= index) {
      created.add(take(taken.nextClearBit(1)));
    }
    return created.get(index);
  }

  private int take(int hue) {
    taken.set(hue);
    return hue;
  }
}
