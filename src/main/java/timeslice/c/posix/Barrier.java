package timeslice.c.posix;

import timeslice.kernel.event.SyncId;
import timeslice.kernel.thread.Limits;

/** Holds threads until so many have come. */
final class Barrier extends SyncObject {
  private static final int SERIAL_THREAD = -1;

  private final long count;
  private long arrived;

  Barrier(UnixProcess process, String name, long count) {
    super(process, SyncId.Kind.BARRIER, name);
    this.count = count;
  }

  long await(Pthread thread) {
    if (thread.waiter.woken) {
      thread.waiter.finish();
      return 0;
    }
    thread.timeline.release(clock);
    if (++arrived != count) {
      return thread.waiter.block(this, Limits.NEVER, false);
    }
    arrived = 0;
    thread.timeline.acquire(clock);
    wakeAll();
    return SERIAL_THREAD;
  }

  @Override
  long value() {
    return count - arrived;
  }

  @Override
  String remark() {
    return " Only "
        + arrived
        + " of the "
        + count
        + " threads that "
        + id.name()
        + " needs have come.";
  }
}
