package timeslice.policy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import timeslice.kernel.Policy;
import timeslice.kernel.Tcb;
import timeslice.kernel.ThreadQueue;
import timeslice.kernel.event.Reason;
import timeslice.kernel.thread.Attributes;
import timeslice.kernel.thread.Limits;
import timeslice.text.Words;

/** A policy with a FIFO queue and a quantum for each level; level 0 is the best. */
abstract class LevelPolicy implements Policy {
  /** Made once, since every recorded decision holds one. */
  static final List<String> NAMES =
      IntStream.rangeClosed(0, 16).mapToObj(queue -> "Q" + queue).toList();

  private final List<Long> quanta;
  private final ThreadQueue[] queues;

  LevelPolicy(List<Long> quanta) {
    this.quanta = quanta;
    queues = quanta.stream().map(quantum -> new ThreadQueue()).toArray(ThreadQueue[]::new);
  }

  final int lowest() {
    return queues.length - 1;
  }

  final long quantum(int level) {
    return quanta.get(level);
  }

  final ThreadQueue queue(int level) {
    return queues[level];
  }

  /**
   * The first thread with no CPU, from the best queue down, or {@code running} if that comes first.
   */
  final @Nullable Tcb firstReadyOr(@Nullable Tcb running) {
    for (ThreadQueue queue : queues) {
      Tcb first = queue.firstReadyOr(running);
      if (first != null) {
        return first;
      }
    }
    return null;
  }

  @Override
  public void add(Tcb thread, Entry entry, long now) {
    queue(thread.level()).addLast(thread);
  }

  @Override
  public final void remove(Tcb thread) {
    queue(thread.level()).remove(thread);
  }

  /** Takes the first thread of the best queue, with a full quantum. */
  @Override
  public @Nullable Choice pick(long now) {
    Tcb thread = firstReadyOr(null);
    if (thread == null) {
      return null;
    }
    Tcb second = ThreadQueue.after(thread);
    remove(thread);
    int level = thread.level();
    return new Choice(thread, quantum(level), Ties.withRule(whyFirst(level), thread, second));
  }

  /** Why the first thread of this level runs. */
  Reason whyFirst(int level) {
    return Reason.of(
        quantum(level) == Limits.NEVER
            ? "it is first in {}, the best queue with a ready thread, which has no quantum"
            : "it is first in {}, the best queue with a ready thread, where a quantum is {ms}",
        levelName(level),
        quantum(level));
  }

  /** Why a thread of a better level preempts the running one. */
  final Reason whyAbove(Tcb ready, Tcb running) {
    String own = levelName(running.level());
    return Reason.of(
        "{} is ready in {}, above its own {}", ready.id(), levelName(ready.level()), own);
  }

  /** What a queue shows beside a thread. */
  String label(Tcb thread) {
    return "";
  }

  @Override
  public final List<QueueView> queues(long now) {
    List<QueueView> views = new ArrayList<>();
    for (int level = 0; level < queues.length; level++) {
      List<Tcb> ready = queues[level].stream().filter(thread -> !thread.hasCpu()).toList();
      String quantum = quantum(level) == Limits.NEVER ? "FCFS" : Words.ms(quantum(level));
      String name = levelName(level) + " · " + quantum;
      views.add(new QueueView(name, ready.size(), ready.stream(), this::label));
    }
    return views;
  }

  @Override
  public boolean couldShutOut(Attributes hog, Attributes other) {
    return quanta.contains(Limits.NEVER);
  }
}
