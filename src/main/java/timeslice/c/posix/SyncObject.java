package timeslice.c.posix;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import timeslice.c.race.VectorClock;
import timeslice.kernel.Tcb;
import timeslice.kernel.WaitQueue;
import timeslice.kernel.event.SyncId;

/** Something that threads wait for. */
class SyncObject {
  final UnixProcess process;
  final SyncId id;
  final WaitQueue queue = WaitQueue.byLevel();
  final VectorClock clock = new VectorClock();

  /** Where its variable is; 0 once that is gone or destroyed. */
  long address;

  @Nullable Pthread holder;

  /** Whether the holder's taking it was told as an event. */
  private boolean told;

  SyncObject(UnixProcess process, SyncId.Kind kind, String name) {
    this.process = process;
    this.id = new SyncId(process.syncs.nextNumber(), kind, name);
  }

  List<Pthread> holders() {
    return holder == null ? List.of() : List.of(holder);
  }

  long value() {
    return 0;
  }

  /** A thread that waited for it, and was perhaps woken, has been cancelled. */
  void onWaiterGone() {}

  /** What else a deadlock should say of it; empty or a sentence after a space. */
  String remark() {
    return "";
  }

  boolean isInUse() {
    return queue.first() != null;
  }

  final @Nullable Pthread firstWaiter() {
    Tcb first = queue.first();
    return first == null ? null : process.threadOf(first.tid());
  }

  final void wakeAll() {
    for (Pthread first = firstWaiter(); first != null; first = firstWaiter()) {
      first.timeline.acquire(clock);
      first.waiter.wake(this);
    }
  }

  final void changeHolder(@Nullable Pthread next) {
    if (told) {
      process.syncs.tellUnlocked(requireNonNull(holder), this);
    }
    holder = next;
    told = next != null && process.syncs.tellLocked(next, this, false);
  }
}
