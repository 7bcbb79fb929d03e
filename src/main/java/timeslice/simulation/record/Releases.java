package timeslice.simulation.record;

import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import timeslice.kernel.thread.Limits;
import timeslice.kernel.thread.ThreadId;
import timeslice.scenario.check.ThreadSpec;
import timeslice.simulation.Setup;

/** When a thread's jobs are released and due. These times never shift, so they need no events. */
public record Releases(long arrival, long period, long deadline) {
  /** Null unless the thread has a period or a deadline. */
  public static @Nullable Releases of(Setup setup, ThreadId thread) {
    ThreadSpec spec = setup.isJob(thread) ? setup.scenario().threads().get(thread.tid() - 1) : null;
    return spec == null || spec.attributes().deadline() == Limits.NEVER
        ? null
        : new Releases(spec.arrival(), spec.attributes().period(), spec.attributes().deadline());
  }

  /** The release times from {@code from} to {@code to}, inclusive. */
  public LongStream releases(long from, long to) {
    return period == Limits.NEVER ? LongStream.empty() : every(arrival, from, to);
  }

  public LongStream deadlines(long from, long to) {
    return every(arrival + deadline, from, to);
  }

  private LongStream every(long first, long from, long to) {
    if (to < first) {
      return LongStream.empty();
    }
    return LongStream.rangeClosed(
            from <= first ? 0 : (from - first - 1) / period + 1, (to - first) / period)
        .map(job -> first + job * period);
  }
}
