package timeslice.policy;

import java.util.List;
import timeslice.kernel.Tcb;
import timeslice.kernel.event.Reason;
import timeslice.setting.Key;

/** The feedback policy of Stallings' <i>Operating Systems: Internals and Design Principles</i>. */
final class Stallings extends LevelPolicy {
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

  private Stallings(Settings settings) {
    super(settings.list(Key.QUANTA));
  }

  @Override
  public String levelName(int level) {
    return NAMES.get(level);
  }

  @Override
  public void onQuantumEnd(Tcb thread, Levels levels) {
    int level = thread.level();
    if (level < lowest() && firstReadyOr(null) != null) {
      String why = "it used all of its {ms}, and another thread is ready";
      levels.change(thread, level + 1, Reason.of(why, quantum(level)));
    }
  }

  @Override
  public void onWait(Tcb thread, Levels levels) {
    if (thread.quantumLeft() == 0) {
      onQuantumEnd(thread, levels);
    }
  }
}
