package timeslice.c.posix;

import timeslice.kernel.event.SyncId;
import timeslice.kernel.thread.Limits;

/** The state of a {@code pthread_once_t}. Its holder is the thread that runs the function. */
public final class Once extends SyncObject {
  /** How many cleanup handlers the holder had when it began. */
  int outerHandlers;

  private boolean done;

  public Once(UnixProcess process, String name) {
    super(process, SyncId.Kind.ONCE, name);
  }

  public boolean isDone() {
    return done;
  }

  /** Returns 1 if the thread must call the function. */
  public long begin(Pthread thread) {
    if (holder != null) {
      return thread.waiter.block(this, Limits.NEVER);
    }
    thread.vectorClock.acquire(clock);
    thread.waiter.finish();
    if (done) {
      return 0;
    }
    holder = thread;
    outerHandlers = thread.exit.handlers.size();
    thread.exit.onces.push(this);
    return 1;
  }

  /** If the thread ends inside the function, the function counts as never called. */
  public void end(Pthread thread, boolean returned) {
    done = returned;
    holder = null;
    thread.exit.onces.remove(this);
    thread.vectorClock.release(clock);
    wakeAll();
  }
}
