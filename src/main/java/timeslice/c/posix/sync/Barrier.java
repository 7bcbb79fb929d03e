package timeslice.c.posix.sync;

import timeslice.c.posix.Pthread;
import timeslice.c.posix.SyncObject;
import timeslice.c.posix.UnixProcess;
import timeslice.kernel.event.SyncId;
import timeslice.kernel.thread.Limits;

/** Blocks threads until a given number of them have arrived. */
final class Barrier extends SyncObject {
  private static final int SERIAL_THREAD = -1;

  private final long count;
  private long arrived;

  Barrier(UnixProcess process, String name, long count) {
    super(process, SyncId.Kind.BARRIER, name);
    this.count = count;
  }

  long await(Pthread thread) {
    if (thread.waiter.isWoken()) {
      thread.waiter.finish();
      return 0;
    } else if (thread.waiter.awaited == this) {
      // A signal handler has run, and the barrier may have opened meanwhile.
      if (thread.waiter.round == round) {
        return thread.waiter.block(this, Limits.NEVER);
      }
      thread.vectorClock.acquire(clock);
      thread.waiter.finish();
      return 0;
    }
    thread.waiter.round = round;
    thread.vectorClock.release(clock);
    if (++arrived != count) {
      return thread.waiter.block(this, Limits.NEVER);
    }
    arrived = 0;
    round++;
    thread.vectorClock.acquire(clock);
    wakeAll();
    return SERIAL_THREAD;
  }

  @Override
  public long value() {
    return count - arrived;
  }

  @Override
  protected String remark() {
    return " Only "
        + arrived
        + " of the "
        + count
        + " threads that "
        + id.name()
        + " needs have come.";
  }
}
