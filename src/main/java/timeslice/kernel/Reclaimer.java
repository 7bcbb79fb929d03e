package timeslice.kernel;

import java.util.function.Supplier;

/** The reclaimer never ends: when its function returns or faults, it starts again a tick later. */
final class Reclaimer implements ThreadBody {
  static final Attributes ATTRIBUTES = new Attributes("reclaimer", Priority.L, true);

  private final Supplier<ThreadBody> start;
  private ThreadBody function;

  Reclaimer(Supplier<ThreadBody> start) {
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
