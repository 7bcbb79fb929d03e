package timeslice.c.posix;

import org.jspecify.annotations.Nullable;
import timeslice.c.libc.Errno;
import timeslice.kernel.event.Event;
import timeslice.kernel.event.SyncId;
import timeslice.kernel.thread.Limits;
import timeslice.text.Words;

/** A condition variable. It wakes no thread without a signal. */
final class Condition extends SyncObject {
  /** The clock by which its timed waits go. */
  int clockId;

  private Event.@Nullable SignalledInVain lost;

  Condition(UnixProcess process, String name) {
    super(process, SyncId.Kind.CONDITION, name);
  }

  void signal(Pthread thread, boolean all) {
    lost = null;
    if (firstWaiter() == null) {
      lost = new Event.SignalledInVain(process.now(), thread.id(), id, thread.line());
      process.syncs.tell(lost);
    }
    Pthread first =
        all || process.director == null ? firstWaiter() : process.director.chooseWaiter(this);
    for (Pthread next = first; next != null; next = all ? firstWaiter() : null) {
      thread.timeline.precede(next.timeline);
      next.waiter.signalled = true;
      next.waiter.wake(this);
    }
  }

  /** Lets go of the mutex and waits; when it is called again, takes the mutex back. */
  long await(Pthread thread, Mutex mutex, long until) {
    Waiter waiter = thread.waiter;
    if (waiter.depth == 0) {
      int error = mutex.checkHeld(thread, "waits for " + id + " with");
      if (error != 0 || thread.departure.actsOnCancel()) {
        return error;
      }
      waiter.depth = mutex.holder == thread ? mutex.depth : 1;
      waiter.signalled = false;
      mutex.release(thread);
      return until <= process.now() ? waiter.retry() : waiter.block(this, until, true);
    } else if (waiter.awaited == this) {
      waiter.finish();
    }
    if (!mutex.tryLock(thread)) {
      return mutex.lock(thread, Limits.NEVER);
    }
    mutex.depth = waiter.depth;
    waiter.depth = 0;
    // A thread that was signalled goes on, so that the signal is not lost with it.
    return waiter.signalled || thread.departure.actsOnCancel() ? 0 : Errno.ETIMEDOUT;
  }

  @Override
  String remark() {
    return lost == null
        ? ""
        : " "
            + lost.thread()
            + " signalled "
            + id.name()
            + " at "
            + lost.at()
            + " ("
            + Words.ms(lost.time())
            + "), but that signal found no waiter, and was lost.";
  }
}
