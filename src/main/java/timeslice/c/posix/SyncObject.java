package timeslice.c.posix;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import timeslice.c.race.VectorClock;
import timeslice.kernel.Tcb;
import timeslice.kernel.WaitQueue;
import timeslice.kernel.event.SyncId;

/** Something that threads wait for. */
public class SyncObject {
  public final UnixProcess process;
  public final SyncId id;
  public final WaitQueue queue = WaitQueue.byLevel();
  public final VectorClock clock = new VectorClock();

  /** Where its variable is; 0 once that is gone or destroyed. */
  public long address;

  public @Nullable Pthread holder;

  /** Whether the holder's taking it was told as an event. */
  private boolean told;

  public SyncObject(UnixProcess process, SyncId.Kind kind, String name) {
    this.process = process;
    this.id = new SyncId(process.syncs.nextNumber(), kind, name);
  }

  /** A spin lock is a mutex too. */
  public final boolean isMutex() {
    return id.kind() == SyncId.Kind.MUTEX || id.kind() == SyncId.Kind.SPIN_LOCK;
  }

  public List<Pthread> holders() {
    return holder == null ? List.of() : List.of(holder);
  }

  public long value() {
    return 0;
  }

  /** A thread that waited for it, and was perhaps woken, has been cancelled. */
  protected void onWaiterGone() {}

  /** What else a deadlock should say of it; empty or a sentence after a space. */
  protected String remark() {
    return "";
  }

  public boolean isInUse() {
    return queue.first() != null;
  }

  public final @Nullable Pthread firstWaiter() {
    Tcb first = queue.first();
    return first == null ? null : process.threadOf(first.tid());
  }

  public final void wakeAll() {
    for (Pthread first = firstWaiter(); first != null; first = firstWaiter()) {
      first.vectorClock.acquire(clock);
      first.waiter.wake(this);
    }
  }

  protected final void changeHolder(@Nullable Pthread next) {
    if (told) {
      process.syncs.tellUnlocked(requireNonNull(holder), this);
    }
    holder = next;
    told = next != null && process.syncs.tellLocked(next, this, false);
  }
}
