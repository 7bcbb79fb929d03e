package timeslice.policy;

import java.util.List;
import timeslice.kernel.Tcb;
import timeslice.setting.Key;
import timeslice.text.Time;

/** Longest remaining time first. It decides once a ms, because two threads would swap endlessly. */
final class Lrtf extends SortedPolicy<Long> {
  static final Description DESCRIPTION =
      new Description(
              "Longest remaining time first",
              "The thread with the most left of its CPU burst runs, for 1 ms at a time.",
              Lrtf::new)
          .uses(Key.EQUALS)
          .byDefault(Key.EQUALS, "earliest arrival")
          .with(PolicyKind.Trait.NEEDS_BURSTS)
          .rules(settings -> List.of("Nothing is preempted, but the quantum is always 1 ms."));

  private Lrtf(Settings settings) {
    super(
        new Wording("by time left", "{ms} left", "it has {ms} left, and {} only {t}"),
        settings,
        Time.MS);
  }

  @Override
  Long key(Tcb thread) {
    return -thread.burst();
  }

  @Override
  Object shown(Long key) {
    return -key;
  }
}
