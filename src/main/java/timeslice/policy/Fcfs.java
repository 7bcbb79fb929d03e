package timeslice.policy;

import java.util.List;
import org.jspecify.annotations.Nullable;
import timeslice.kernel.Attributes;
import timeslice.kernel.Limits;
import timeslice.kernel.Policy;
import timeslice.kernel.Tcb;
import timeslice.kernel.ThreadQueue;
import timeslice.kernel.Words;

/** First come, first served: one queue, and no quantum. */
public class Fcfs implements Policy {
  private final ThreadQueue queue = new ThreadQueue();

  long quantum() {
    return Limits.NEVER;
  }

  @Override
  public void add(Tcb thread, Entry entry, long now) {
    queue.addLast(thread);
  }

  @Override
  public void remove(Tcb thread) {
    queue.remove(thread);
  }

  @Override
  public @Nullable Choice pick(long now) {
    Tcb thread = queue.first();
    if (thread == null) {
      return null;
    }
    queue.remove(thread);
    long since = thread.since();
    Tcb second = queue.first();
    return new Choice(
        thread,
        quantum(),
        () ->
            second == null
                ? SortedPolicy.ALONE
                : "it has been in the queue since "
                    + Words.ms(since)
                    + ", ahead of "
                    + second.name());
  }

  @Override
  public List<QueueView> queues(long now) {
    return List.of(
        new QueueView(
            "FIFO", queue.size(), queue.stream(), thread -> "since " + Words.ms(thread.since())));
  }

  @Override
  public boolean couldShutOut(Attributes hog, Attributes other) {
    return quantum() == Limits.NEVER;
  }
}
