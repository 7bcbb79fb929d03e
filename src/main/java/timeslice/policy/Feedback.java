package timeslice.policy;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import timeslice.kernel.Policy;
import timeslice.kernel.Tcb;
import timeslice.kernel.ThreadQueue;
import timeslice.kernel.event.Reason;
import timeslice.kernel.thread.Attributes;
import timeslice.kernel.thread.Priority;
import timeslice.setting.Key;

/** The course's three-level feedback queue. A better thread waits for the quantum to end. */
public final class Feedback implements Policy {
  static final Description DESCRIPTION =
      new Description(
              "Feedback (the course's)",
              "Three levels: a thread that uses up its quantum drops one, and one that waits rises"
                  + " one.",
              settings -> new Feedback(settings.list(Key.QUANTA)))
          .uses(Key.QUANTA, Key.PRIORITY)
          .byDefault(Key.HANDOVER, "10")
          .byDefault(Key.RECLAIMER, "true")
          .with(PolicyKind.Trait.CHANGES_LEVELS)
          .rules(
              settings ->
                  List.of(
                      "The first thread of H runs, else of M, else of L. Their quanta are "
                          + settings.listed(Key.QUANTA)
                          + " ms, and each dispatch gives a full one.",
                      "Waiting at the very end of a quantum counts as using it all. A better thread"
                          + " that becomes READY waits for the quantum to end."));

  private static final Priority[] LEVELS = Priority.values();
  private static final List<String> ABOVE =
      List.of("", "H is empty, and ", "H and M are empty, and ");

  private final LevelQueues queues;

  /** One reason for each level, made once because a long run uses them millions of times. */
  private final List<Reason> picked = new ArrayList<>();

  private final List<Reason> dropped = new ArrayList<>();

  /** Takes the quanta of H, M and L. */
  public Feedback(List<Long> quanta) {
    queues = new LevelQueues(quanta);
    for (Priority level : LEVELS) {
      long quantum = queues.quantum(level.ordinal());
      picked.add(
          Reason.of(
              "{}it is first in {}, where a quantum is {ms}",
              ABOVE.get(level.ordinal()),
              level,
              quantum));
      dropped.add(Reason.of("it used all of its {ms}", quantum));
    }
  }

  @Override
  public int startLevel(Attributes thread) {
    return thread.priority().ordinal();
  }

  @Override
  public String levelName(int level) {
    return LEVELS[level].name();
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
    Tcb thread = queues.firstReadyOr(null);
    if (thread == null) {
      return null;
    }
    Tcb second = ThreadQueue.after(thread);
    remove(thread);
    int level = thread.level();
    return new Choice(
        thread, queues.quantum(level), Ties.withRule(picked.get(level), thread, second));
  }

  @Override
  public void onQuantumEnd(Tcb thread, Levels levels) {
    int level = thread.level();
    if (level < queues.lowest()) {
      levels.change(thread, level + 1, dropped.get(level));
    }
  }

  @Override
  public void onWait(Tcb thread, Levels levels) {
    long left = thread.quantumLeft();
    // Waiting at the very end of a quantum counts as using it all.
    if (left == 0) {
      onQuantumEnd(thread, levels);
    } else if (thread.level() > 0) {
      levels.change(
          thread,
          thread.level() - 1,
          Reason.of("it gave up the CPU with {ms} of its quantum left", left));
    }
  }

  @Override
  public List<QueueView> queues(long now) {
    return queues.views(this, thread -> "");
  }

  @Override
  public boolean couldShutOut(Attributes hog, Attributes other) {
    return false;
  }
}
