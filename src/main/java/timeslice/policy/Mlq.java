package timeslice.policy;

import java.util.List;
import org.jspecify.annotations.Nullable;
import timeslice.kernel.Tcb;
import timeslice.kernel.event.Reason;
import timeslice.kernel.thread.Attributes;
import timeslice.kernel.thread.Limits;
import timeslice.setting.Key;

/** The multi-level queue: a thread's rank is its queue for life, and a better queue preempts. */
final class Mlq extends LevelPolicy {
  static final Description DESCRIPTION =
      new Description(
              "Multi-level queue",
              "A thread stays in the queue of its rank, and a better queue preempts.",
              Mlq::new)
          .uses(Key.QUANTA, Key.RANK, Key.PRIORITY)
          .with(PolicyKind.Trait.RANK_IS_QUEUE)
          .rules(
              settings ->
                  List.of(
                      "From Q1 down, the quanta are "
                          + settings.listed(Key.QUANTA)
                          + " ms. A queue with none is first come, first served.",
                      "A preempted thread keeps the front of its queue, and gets a full quantum"
                          + " next time."));

  private Mlq(Settings settings) {
    super(settings.list(Key.QUANTA));
  }

  /**
   * The file's ranks are checked, but the rank of the reclaimer or of a created thread may be
   * beyond the last queue.
   */
  @Override
  public int startLevel(Attributes thread) {
    return Math.min(thread.rank() - 1, lowest());
  }

  @Override
  public String levelName(int level) {
    return NAMES.get(level + 1);
  }

  @Override
  public void add(Tcb thread, Entry entry, long now) {
    if (entry.isPreemption()) {
      queue(thread.level()).addFirst(thread);
    } else {
      queue(thread.level()).addLast(thread);
    }
  }

  @Override
  public @Nullable Reason preempts(Tcb running) {
    Tcb first = firstReadyOr(null);
    return first == null || first.level() >= running.level() ? null : whyAbove(first, running);
  }

  @Override
  public boolean couldShutOut(Attributes hog, Attributes other) {
    int level = startLevel(hog);
    return startLevel(other) > level
        || (startLevel(other) == level && quantum(level) == Limits.NEVER);
  }
}
