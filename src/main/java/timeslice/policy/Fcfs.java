package timeslice.policy;

import java.util.List;
import org.jspecify.annotations.Nullable;
import timeslice.kernel.Policy;
import timeslice.kernel.Tcb;
import timeslice.kernel.ThreadQueue;
import timeslice.kernel.event.Reason;
import timeslice.kernel.thread.Attributes;
import timeslice.kernel.thread.Limits;
import timeslice.text.Words;

/** First come, first served: one queue, and no quantum. */
class Fcfs implements Policy {
  static final Description DESCRIPTION =
      new Description(
          "First come, first served",
          "Threads run in the order they became ready, each until it waits or ends.",
          settings -> new Fcfs(Limits.NEVER));

  private final ThreadQueue queue = new ThreadQueue();
  private final long quantum;

  Fcfs(long quantum) {
    this.quantum = quantum;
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
    Tcb second = queue.first();
    if (second == null) {
      return new Choice(thread, quantum, SortedPolicy.ALONE);
    }
    Reason reason =
        Reason.of("it has been in the queue since {ms}, ahead of {}", thread.since(), second.id());
    return new Choice(thread, quantum, Ties.withRule(reason, thread, second));
  }

  @Override
  public List<QueueView> queues(long now) {
    return List.of(
        new QueueView(
            "FIFO", queue.size(), queue.stream(), thread -> "since " + Words.ms(thread.since())));
  }

  @Override
  public boolean couldShutOut(Attributes hog, Attributes other) {
    return quantum == Limits.NEVER;
  }
}
