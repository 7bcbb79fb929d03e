package timeslice.c.posix;

import org.jspecify.annotations.Nullable;
import timeslice.kernel.thread.Limits;

/** The usual way to run: each step takes simulated time, and the policy decides who runs. */
public class TimedStepper implements Stepper {
  protected final UnixProcess process;
  private final long lead;

  /**
   * The lead is how far the program's clocks are ahead of the kernel's, after a schedule whose
   * sleeps took no time.
   */
  public TimedStepper(UnixProcess process, long lead) {
    this.process = process;
    this.lead = lead;
  }

  @Override
  public long clock(Pthread thread) {
    return now();
  }

  @Override
  public long now() {
    return lead + process.now();
  }

  @Override
  public void setAlarm(long time, Runnable action) {
    process
        .kernel()
        .setAlarm(time == Limits.NEVER ? time : time - lead, () -> process.betweenSteps(action));
  }

  @Override
  public long cpuTime(Pthread thread, boolean ofProcess) {
    return ofProcess ? process.cpuTimeSoFar() : thread.cpuTime + thread.stepClock.taken();
  }

  @Override
  public long deadline(long clock) {
    return Math.max(0, clock - lead);
  }

  @Override
  public long sleep(Pthread thread, long time) {
    return thread.waiter.sleep(time);
  }

  @Override
  public @Nullable Pthread chooseWaiter(SyncObject condition) {
    return condition.firstWaiter();
  }

  @Override
  public boolean keepsWaitersInLine() {
    return true;
  }

  @Override
  public boolean letsThreadsSpin() {
    return true;
  }
}
