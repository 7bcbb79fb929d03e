package timeslice.simulation;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import timeslice.kernel.Request;
import timeslice.kernel.SystemCalls;
import timeslice.kernel.ThreadBody;
import timeslice.kernel.thread.Reach;
import timeslice.scenario.check.ThreadSpec;
import timeslice.text.Time;

/** A textbook job: CPU, I/O, CPU, and so on. */
final class Bursts implements ThreadBody {
  private final ThreadSpec spec;
  private int next;
  private long round = 1;

  Bursts(ThreadSpec spec) {
    this.spec = spec;
  }

  @Override
  public Request resume(SystemCalls kernel) {
    return take();
  }

  private Request take() {
    if (next == spec.bursts().size()) {
      return new Request.Exit();
    }
    Duration time = Time.toDuration(spec.bursts().get(next));
    String device = spec.devices().get(next);
    boolean cpu = next++ % 2 == 0;
    if (next == spec.bursts().size() && round < spec.repeat()) {
      round++;
      next = 0;
    }
    return cpu
        ? new Request.ExactCompute(time)
        : device == null ? new Request.ExactSleep(time) : new Request.Io(device, time);
  }

  @Override
  public @Nullable Request withoutCpu() {
    if (next == 0 && spec.bursts().get(0) == 0) {
      next++;
    }
    return nextBurst() == 0 ? take() : null;
  }

  @Override
  public void restart() {
    next = 0;
  }

  @Override
  public long nextBurst() {
    return next % 2 == 0 && next < spec.bursts().size() ? spec.bursts().get(next) : 0;
  }

  @Override
  public Reach reach(int settable, boolean cancelPending) {
    return new Reach(0, false, true, true);
  }
}
