package timeslice.policy;

import java.util.List;
import org.jspecify.annotations.Nullable;
import timeslice.kernel.Policy;
import timeslice.kernel.Tcb;
import timeslice.kernel.event.Reason;
import timeslice.kernel.thread.Attributes;
import timeslice.setting.Key;

/** The feedback policy of Stallings' <i>Operating Systems: Internals and Design Principles</i>. */
final class Stallings implements Policy {
  static final Description DESCRIPTION =
      new Description(
              "Feedback (Stallings')",
              "Threads start in the top queue, and drop a level for each quantum that they use up.",
              Stallings::new)
          .uses(Key.QUANTA)
          .byDefault(Key.QUANTA, "1, 2, 4, 8, 16")
          .with(PolicyKind.Trait.CHANGES_LEVELS)
          .rules(
              settings ->
                  List.of(
                      "From Q0 down, the quanta are "
                          + settings.listed(Key.QUANTA)
                          + " ms. Nothing is preempted.",
                      "A thread does not drop while no other is ready, and I/O changes no level."));

  private final LevelQueues queues;

  private Stallings(Settings settings) {
    queues = new LevelQueues(settings.list(Key.QUANTA));
  }

  @Override
  public String levelName(int level) {
    return LevelQueues.NAMES.get(level);
  }

  @Override
  public void add(Tcb thread, Entry entry, long now) {
    queues.of(thread).addLast(thread);
  }

  @Override
  public void remove(Tcb thread) {
    queues.of(thread).remove(thread);
  }

  @Override
  public @Nullable Choice pick(long now) {
    return queues.take(this);
  }

  @Override
  public void onQuantumEnd(Tcb thread, Levels levels) {
    int level = thread.level();
    if (level < queues.lowest() && queues.hasReady()) {
      levels.change(
          thread,
          level + 1,
          Reason.of("it used all of its {ms}, and another thread is ready", queues.quantum(level)));
    }
  }

  @Override
  public void onWait(Tcb thread, Levels levels) {
    if (thread.quantumLeft() == 0) {
      onQuantumEnd(thread, levels);
    }
  }

  @Override
  public List<QueueView> queues(long now) {
    return queues.views(this, thread -> "");
  }

  @Override
  public boolean couldShutOut(Attributes hog, Attributes other) {
    return queues.anyIsFcfs();
  }
}
