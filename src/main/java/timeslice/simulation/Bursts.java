package timeslice.simulation;

import java.util.List;
import timeslice.kernel.Reach;
import timeslice.kernel.Request;
import timeslice.kernel.SystemCalls;
import timeslice.kernel.ThreadBody;

/** A textbook job: CPU, I/O, CPU, and so on. */
final class Bursts implements ThreadBody {
  private final List<Long> bursts;
  private int next;

  Bursts(List<Long> bursts) {
    this.bursts = bursts;
  }

  @Override
  public Request resume(SystemCalls kernel) {
    if (next == bursts.size()) {
      return new Request.Exit();
    }
    long millis = bursts.get(next);
    return next++ % 2 == 0 ? new Request.Compute(millis) : new Request.Sleep(millis);
  }

  @Override
  public long nextBurst() {
    return next % 2 == 0 ? bursts.get(next) : 0;
  }

  @Override
  public Reach reach(int settable, boolean cancelPending) {
    return new Reach(0, false, true, true);
  }
}
