package timeslice.kernel;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A FIFO queue linked through its threads, so that removing one from the middle takes O(1). */
public final class ThreadQueue {
  private @Nullable Tcb first;
  private @Nullable Tcb last;
  private int size;

  public @Nullable Tcb first() {
    return first;
  }

  public int size() {
    return size;
  }

  public void addFirst(Tcb thread) {
    link(null, thread, first);
  }

  public void addLast(Tcb thread) {
    link(last, thread, null);
  }

  /** Does nothing if the thread is not in this queue. */
  public void remove(Tcb thread) {
    if (thread.queue == this) {
      join(thread.previous, thread.next);
      thread.queue = null;
      thread.previous = null;
      thread.next = null;
      size--;
    }
  }

  /** The first thread that has no CPU, or {@code running} if that comes first. */
  public @Nullable Tcb firstReadyOr(@Nullable Tcb running) {
    Tcb thread = first;
    while (thread != null && thread.hasCpu() && thread != running) {
      thread = thread.next;
    }
    return thread;
  }

  /** Moves a thread back in this queue, past the threads directly behind it that have a CPU. */
  public void moveBehindRunning(Tcb thread) {
    Tcb last = thread;
    while (last.next != null && last.next.hasCpu()) {
      last = last.next;
    }
    if (last != thread) {
      remove(thread);
      link(last, thread, last.next);
    }
  }

  /** The thread behind this one. */
  public static @Nullable Tcb after(Tcb thread) {
    return thread.next;
  }

  /** Its threads, from the front. */
  public Stream<Tcb> stream() {
    return Stream.iterate(first, Objects::nonNull, thread -> thread.next);
  }

  private void link(@Nullable Tcb before, Tcb thread, @Nullable Tcb after) {
    join(before, thread);
    join(thread, after);
    thread.queue = this;
    size++;
  }

  private void join(@Nullable Tcb before, @Nullable Tcb after) {
    if (before == null) {
      first = after;
    } else {
      before.next = after;
    }
    if (after == null) {
      last = before;
    } else {
      after.previous = before;
    }
  }
}
