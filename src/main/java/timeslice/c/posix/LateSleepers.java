package timeslice.c.posix;

import org.jspecify.annotations.Nullable;
import timeslice.c.code.CodePatterns;
import timeslice.c.machine.Frame;
import timeslice.kernel.event.SyncId;
import timeslice.kernel.thread.State;
import timeslice.text.Words;

/** Notes when a sleeper wakes late because a spinning thread has kept the only CPU. */
public final class LateSleepers {
  /** A shorter delay is usual on a real machine too. */
  private static final long LATE = 1000;

  /** Only the innermost calls of a thread are searched for a loop. */
  private static final int MOST_FRAMES = 8;

  private final UnixProcess process;
  private @Nullable Pthread previous;
  private long previousRun;
  private long lastSwitch;
  private boolean noted;

  LateSleepers(UnixProcess process) {
    this.process = process;
  }

  void beforeRun(Pthread thread, long time) {
    if (thread != process.current) {
      previous = process.current;
      previousRun = time - lastSwitch;
      lastSwitch = time;
    }
  }

  /** The thread goes on this long after the end of its sleep. */
  public void afterSleep(Pthread thread, long delay) {
    if (noted
        || Math.min(delay, previousRun) < LATE
        || previous == null
        || previous.tcb().state() != State.READY
        || process.environment.cpus() > 1
        || !process.stepper.letsThreadsSpin()
        || !spins(previous)) {
      return;
    }
    noted = true;
    process.findings.note(
        thread.id()
            + " woke "
            + Words.ms(delay)
            + " late from its sleep at "
            + thread.line()
            + ", because "
            + previous.id()
            + " was spinning on the only CPU; most computers have"
            + " several, so try --set cpus=2");
  }

  private boolean spins(Pthread thread) {
    SyncObject awaited = thread.waiter.awaited;
    boolean spins = awaited != null && awaited.id.kind() == SyncId.Kind.SPIN_LOCK;
    Frame frame = thread.stack().topOfSource();
    for (int i = 0; !spins && frame != null && i < MOST_FRAMES; i++) {
      spins = CodePatterns.isInBusyWait(process.image, frame.function, frame.address());
      frame = frame.caller;
    }
    return spins;
  }
}
