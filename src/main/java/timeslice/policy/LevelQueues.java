package timeslice.policy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import timeslice.kernel.Policy;
import timeslice.kernel.State;
import timeslice.kernel.Tcb;
import timeslice.kernel.ThreadQueue;
import timeslice.kernel.Words;

/** A FIFO queue and a quantum for each level; level 0 is the best. */
final class LevelQueues {
  private final long[] quanta;
  private final ThreadQueue[] queues;

  LevelQueues(List<Long> quanta) {
    this.quanta = new long[quanta.size()];
    this.queues = new ThreadQueue[quanta.size()];
    for (int level = 0; level < queues.length; level++) {
      this.quanta[level] = quanta.get(level);
      queues[level] = new ThreadQueue();
    }
  }

  int lowest() {
    return queues.length - 1;
  }

  long quantum(int level) {
    return quanta[level];
  }

  ThreadQueue at(int level) {
    return queues[level];
  }

  ThreadQueue of(Tcb thread) {
    return queues[thread.level()];
  }

  /** The first thread of the best queue that has one. */
  @Nullable Tcb first() {
    for (ThreadQueue queue : queues) {
      if (queue.first() != null) {
        return queue.first();
      }
    }
    return null;
  }

  List<Policy.QueueView> views(Policy policy, Function<Tcb, String> value) {
    List<Policy.QueueView> views = new ArrayList<>();
    for (int level = 0; level < queues.length; level++) {
      ThreadQueue queue = queues[level];
      String name = policy.levelName(level) + " · " + Words.ms(quanta[level]);
      // A policy may keep the running thread's place at the front.
      int running = (int) queue.stream().limit(1).filter(t -> t.state() == State.RUNNING).count();
      views.add(
          new Policy.QueueView(name, queue.size() - running, queue.stream().skip(running), value));
    }
    return views;
  }
}
