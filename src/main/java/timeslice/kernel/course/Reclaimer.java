package timeslice.kernel.course;

import java.util.function.Supplier;
import timeslice.kernel.Request;
import timeslice.kernel.SystemCalls;
import timeslice.kernel.ThreadBody;
import timeslice.kernel.thread.Attributes;
import timeslice.kernel.thread.Limits;
import timeslice.kernel.thread.Priority;
import timeslice.kernel.thread.Reach;

/** The reclaimer never ends: when its function returns or faults, it starts again a tick later. */
public final class Reclaimer implements ThreadBody {
  public static final Attributes ATTRIBUTES = new Attributes("reclaimer", Priority.L, true);

  private final Supplier<ThreadBody> start;
  private ThreadBody function;

  public Reclaimer(Supplier<ThreadBody> start) {
    this.start = start;
    this.function = start.get();
  }

  @Override
  public Request resume(SystemCalls kernel) {
    Request request = function.resume(kernel);
    if (request instanceof Request.Fault fault) {
      kernel.warn(fault.message() + " (the reclaimer starts again)");
    } else if (!(request instanceof Request.Exit)) {
      return request;
    }
    function.discard();
    function = start.get();
    return new Request.Compute(Limits.TICK);
  }

  @Override
  public Reach reach(int settable, boolean cancelPending) {
    Reach rest = function.reach(settable, false);
    if (!rest.mayEnd()) {
      return rest;
    }
    ThreadBody again = start.get();
    Reach both = rest.or(again.reach(settable, false));
    again.discard();
    return both;
  }

  @Override
  public String place() {
    return function.place();
  }

  @Override
  public void skipTicks(long ticks, SystemCalls kernel) {
    function.skipTicks(ticks, kernel);
  }

  @Override
  public ThreadBody code() {
    return function;
  }
}
