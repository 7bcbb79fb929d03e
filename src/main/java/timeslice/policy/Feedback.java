package timeslice.policy;

import java.util.ArrayList;
import java.util.List;
import timeslice.kernel.Tcb;
import timeslice.kernel.event.Reason;
import timeslice.kernel.thread.Attributes;
import timeslice.kernel.thread.Priority;
import timeslice.setting.Key;

/** The course's three-level feedback queue. A better thread waits for the quantum to end. */
public final class Feedback extends LevelPolicy {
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

  /** One reason for each level, made once because a long run uses them millions of times. */
  private final List<Reason> picked = new ArrayList<>();

  private final List<Reason> dropped = new ArrayList<>();

  /** Takes the quanta of H, M and L. */
  public Feedback(List<Long> quanta) {
    super(quanta);
    for (Priority level : LEVELS) {
      long quantum = quantum(level.ordinal());
      String above = ABOVE.get(level.ordinal());
      picked.add(Reason.of("{}it is first in {}, where a quantum is {ms}", above, level, quantum));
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
  Reason whyFirst(int level) {
    return picked.get(level);
  }

  @Override
  public void onQuantumEnd(Tcb thread, Levels levels) {
    int level = thread.level();
    if (level < lowest()) {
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
      Reason reason = Reason.of("it gave up the CPU with {ms} of its quantum left", left);
      levels.change(thread, thread.level() - 1, reason);
    }
  }
}
