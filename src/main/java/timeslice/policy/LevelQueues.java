package timeslice.policy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import timeslice.kernel.Policy;
import timeslice.kernel.Tcb;
import timeslice.kernel.ThreadQueue;
import timeslice.kernel.event.Reason;
import timeslice.kernel.thread.Limits;
import timeslice.text.Words;

/** A FIFO queue and a quantum for each level; level 0 is the best. */
final class LevelQueues {
  /** Made once, since every recorded decision holds one. */
  static final List<String> NAMES =
      IntStream.rangeClosed(0, 16).mapToObj(queue -> "Q" + queue).toList();

  private final List<Long> quanta;
  private final ThreadQueue[] queues;

  LevelQueues(List<Long> quanta) {
    this.quanta = quanta;
    queues = quanta.stream().map(quantum -> new ThreadQueue()).toArray(ThreadQueue[]::new);
  }

  int lowest() {
    return queues.length - 1;
  }

  long quantum(int level) {
    return quanta.get(level);
  }

  boolean anyIsFcfs() {
    return quanta.contains(Limits.NEVER);
  }

  boolean hasReady() {
    return firstReadyOr(null) != null;
  }

  /** Takes the first thread of the best queue, with a full quantum. */
  Policy.@Nullable Choice take(Policy policy) {
    Tcb thread = firstReadyOr(null);
    if (thread == null) {
      return null;
    }
    Tcb second = ThreadQueue.after(thread);
    of(thread).remove(thread);
    long quantum = quantum(thread.level());
    Reason reason =
        Reason.of(
            quantum == Limits.NEVER
                ? "it is first in {}, the best queue with a ready thread, which has no quantum"
                : "it is first in {}, the best queue with a ready thread, where a quantum is {ms}",
            policy.levelName(thread.level()),
            quantum);
    return new Policy.Choice(thread, quantum, Ties.withRule(reason, thread, second));
  }

  ThreadQueue at(int level) {
    return queues[level];
  }

  ThreadQueue of(Tcb thread) {
    return queues[thread.level()];
  }

  /**
   * The first thread with no CPU, from the best queue down, or {@code running} if that comes first.
   */
  @Nullable Tcb firstReadyOr(@Nullable Tcb running) {
    for (ThreadQueue queue : queues) {
      Tcb first = queue.firstReadyOr(running);
      if (first != null) {
        return first;
      }
    }
    return null;
  }

  List<Policy.QueueView> views(Policy policy, Function<Tcb, String> value) {
    List<Policy.QueueView> views = new ArrayList<>();
    for (int level = 0; level < queues.length; level++) {
      List<Tcb> ready = queues[level].stream().filter(thread -> !thread.hasCpu()).toList();
      views.add(
          new Policy.QueueView(
              policy.levelName(level)
                  + " · "
                  + (quantum(level) == Limits.NEVER ? "FCFS" : Words.ms(quantum(level))),
              ready.size(),
              ready.stream(),
              value));
    }
    return views;
  }
}
