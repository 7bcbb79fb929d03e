package timeslice.c.posix;

import static java.util.Objects.requireNonNull;

import timeslice.c.libc.Errno;
import timeslice.kernel.event.SyncId;
import timeslice.kernel.thread.Limits;

/**
 * A mutex or a spin lock. As under Linux, an unlock only wakes a waiter, so a running thread may be
 * quicker; handing it over each time would make every lock a context switch. But a waiter is
 * overtaken only once, and is then handed the mutex.
 */
final class Mutex extends SyncObject {
  static final int RECURSIVE = 1;
  static final int ERROR_CHECKING = 2;
  static final int TYPE_MASK = 3;
  static final int INHERITS = 32;

  /** How often its holder has locked it. */
  int depth;

  private final int type;
  private final boolean inherits;

  Mutex(UnixProcess process, SyncId.Kind kind, String name, int flags) {
    super(process, kind, name);
    type = flags & TYPE_MASK;
    inherits = (flags & INHERITS) != 0;
  }

  boolean tryLock(Pthread thread) {
    if (holder == null) {
      give(thread);
    } else if (holder == thread && type == RECURSIVE && !thread.waiter.granted) {
      depth++;
    } else if (!thread.waiter.granted) {
      return false;
    }
    thread.timeline.acquire(clock);
    thread.waiter.finish();
    return true;
  }

  /** Returns 0 or an error, unless the thread must wait; it then comes here again. */
  long lock(Pthread thread, long until) {
    if (tryLock(thread)) {
      return 0;
    } else if (holder == thread && type == ERROR_CHECKING) {
      return Errno.EDEADLK;
    } else if (until <= process.now()) {
      thread.waiter.finish();
      updateHolder();
      return Errno.ETIMEDOUT;
    } else if (id.kind() == SyncId.Kind.SPIN_LOCK && process.director == null) {
      return spin(thread);
    }
    thread.waiter.block(this, until, false);
    updateHolder();
    return 0;
  }

  /** It keeps the CPU, unless that would be for ever. */
  private long spin(Pthread thread) {
    boolean first = thread.waiter.awaited != this;
    thread.waiter.awaited = this;
    boolean hopeless =
        requireNonNull(holder).hasEnded() || (first && new Deadlocks(process).isInCycle(thread));
    return hopeless ? thread.waiter.block(this, Limits.NEVER, false) : thread.waiter.retry();
  }

  /** Returns 0 if the thread may let go of it. glibc lets any thread unlock a plain mutex. */
  int checkHeld(Pthread thread, String action) {
    if (holder == thread) {
      return 0;
    } else if (type != ERROR_CHECKING) {
      process.findings.misuse(
          action
              + " "
              + id
              + ", which "
              + (holder == null ? "is not locked" : holder.id() + " holds"));
    }
    return type == RECURSIVE || type == ERROR_CHECKING || inherits ? Errno.EPERM : 0;
  }

  long unlock(Pthread thread) {
    int error = checkHeld(thread, "unlocks");
    if (error == 0 && --depth <= 0) {
      release(thread);
    }
    return error;
  }

  void release(Pthread thread) {
    thread.timeline.release(clock);
    Pthread former = holder;
    depth = 0;
    changeHolder(null);
    if (inherits && former != null) {
      former.scheduling.inheriting.remove(this);
      former.scheduling.update();
    }
    offer();
  }

  private void offer() {
    Pthread next = holder == null ? firstWaiter() : null;
    if (next != null) {
      next.waiter.wake(this);
      if (next.waiter.overtaken || (inherits && process.director == null)) {
        next.waiter.granted = true;
        give(next);
      }
    }
  }

  private void give(Pthread thread) {
    changeHolder(thread);
    depth = 1;
    if (inherits) {
      thread.scheduling.inheriting.add(this);
      updateHolder();
    }
  }

  private void updateHolder() {
    if (inherits && holder != null) {
      holder.scheduling.update();
    }
  }

  @Override
  void onWaiterGone() {
    offer();
    updateHolder();
  }

  @Override
  long value() {
    return depth;
  }

  @Override
  boolean isInUse() {
    return holder != null || super.isInUse();
  }
}
