package timeslice.c.posix.signal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import timeslice.kernel.event.Signal;

/**
 * The signals that have been sent to one thread, or to the whole process, and not yet delivered.
 */
final class PendingSignals {
  private static final int MOST_QUEUED = 1024;

  /** The signals of faults, which Linux delivers first. */
  private static final long FIRST = 0x4000_04D8;

  /** A signal, with the si_code and si_value that its handler is told. */
  record Sent(Signal signal, int code, long value) {
    static final int BY_KILL = 0;
    static final int BY_QUEUE = -1;
    static final int BY_TIMER = -2;
    static final int BY_THREAD = -6;
    static final int BY_KERNEL = 0x80;
  }

  private final List<Sent> queue = new ArrayList<>();
  private long set;

  /** A bit for each signal that is pending. */
  long set() {
    return set;
  }

  void add(Sent sent) {
    boolean queues =
        sent.signal().isRealTime()
            && queue.size() < MOST_QUEUED
            && !(sent.code() == Sent.BY_TIMER && queue.contains(sent));
    if (queues || !sent.signal().isIn(set)) {
      queue.add(sent);
      set |= sent.signal().bit();
    }
  }

  /** Takes the lowest of these signals. Returns null if none of them is pending. */
  @Nullable Sent take(long wanted) {
    long candidates = (set & wanted & FIRST) != 0 ? set & wanted & FIRST : set & wanted;
    Sent taken = null;
    set = 0;
    for (Sent sent : queue) {
      if (taken == null && sent.signal().isIn(Long.lowestOneBit(candidates))) {
        taken = sent;
      } else {
        set |= sent.signal().bit();
      }
    }
    queue.remove(taken);
    return taken;
  }

  void discard(Signal signal) {
    queue.removeIf(sent -> sent.signal().equals(signal));
    set &= ~signal.bit();
  }
}
