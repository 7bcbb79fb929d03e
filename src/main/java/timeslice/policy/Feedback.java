package timeslice.policy;

import java.util.List;
import org.jspecify.annotations.Nullable;
import timeslice.kernel.Attributes;
import timeslice.kernel.Policy;
import timeslice.kernel.Priority;
import timeslice.kernel.Reason;
import timeslice.kernel.Tcb;
import timeslice.kernel.Words;

/** The course's three-level feedback queue. A better thread waits for the quantum to end. */
public final class Feedback implements Policy {
  private static final Priority[] LEVELS = Priority.values();

  private final LevelQueues queues;

  /** A pick depends on the level alone, so each is said once. */
  private final Reason[] reasons = {() -> whyFirst(0), () -> whyFirst(1), () -> whyFirst(2)};

  /** Takes the quanta of H, M and L. */
  public Feedback(List<Long> quanta) {
    queues = new LevelQueues(quanta);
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
    Tcb thread = queues.first();
    if (thread == null) {
      return null;
    }
    remove(thread);
    int level = thread.level();
    return new Choice(thread, queues.quantum(level), reasons[level]);
  }

  private String whyFirst(int level) {
    String above = level == 0 ? "" : level == 1 ? "H is empty, and " : "H and M are empty, and ";
    return above
        + "it is first in "
        + levelName(level)
        + ", where a quantum is "
        + Words.ms(queues.quantum(level));
  }

  @Override
  public void onQuantumEnd(Tcb thread, Levels levels) {
    int level = thread.level();
    if (level < queues.lowest()) {
      levels.change(
          thread, level + 1, () -> "it used all of its " + Words.ms(queues.quantum(level)));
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
          () -> "it gave up the CPU with " + Words.ms(left) + " of its quantum left");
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
