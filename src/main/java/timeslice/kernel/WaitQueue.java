package timeslice.kernel;

import java.util.Collection;
import java.util.Collections;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** The threads that wait for one thing, in the order that they will be served. */
public final class WaitQueue {
  private final NavigableSet<Tcb> threads;

  /** Cached, because the kernel asks for it several times in every instant. */
  private @Nullable Tcb first;

  /** The lowest key comes first. Among equals, the thread that began to wait first does. */
  WaitQueue(ToLongFunction<Tcb> key) {
    threads =
        new TreeSet<>(
            (one, other) -> {
              int byKey = Long.compare(key.applyAsLong(one), key.applyAsLong(other));
              return byKey != 0 ? byKey : Long.compare(one.turn(), other.turn());
            });
  }

  /** A queue that serves the best current priority first. */
  public static WaitQueue byLevel() {
    return new WaitQueue(Tcb::level);
  }

  public Collection<Tcb> threads() {
    return Collections.unmodifiableCollection(threads);
  }

  public @Nullable Tcb first() {
    return first;
  }

  void add(Tcb thread) {
    join(thread);
    thread.waitsIn = this;
  }

  void block(Tcb thread) {
    join(thread);
    thread.blockedIn = this;
  }

  private void join(Tcb thread) {
    threads.add(thread);
    first = threads.first();
  }

  private void remove(Tcb thread) {
    threads.remove(thread);
    first = threads.isEmpty() ? null : threads.first();
  }

  /** Takes a thread out of whichever queues it waits in. */
  static void leave(Tcb thread) {
    if (thread.waitsIn != null) {
      thread.waitsIn.remove(thread);
      thread.waitsIn = null;
    }
    if (thread.blockedIn != null) {
      thread.blockedIn.remove(thread);
      thread.blockedIn = null;
    }
  }

  /** Changes a thread's level, and its place in any queue that is sorted by level. */
  static void changeLevel(Tcb thread, int level) {
    WaitQueue waited = thread.waitsIn;
    WaitQueue blocked = thread.blockedIn;
    leave(thread);
    thread.level = level;
    if (waited != null) {
      waited.add(thread);
    }
    if (blocked != null) {
      blocked.block(thread);
    }
  }
}
