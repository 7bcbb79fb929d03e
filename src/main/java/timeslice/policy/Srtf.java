package timeslice.policy;

import java.util.List;
import org.jspecify.annotations.Nullable;
import timeslice.kernel.Tcb;
import timeslice.kernel.event.Reason;
import timeslice.setting.Key;

/** Shortest remaining time first: a thread with less of its burst left takes the CPU. */
final class Srtf extends SortedPolicy<Long> {
  static final Description DESCRIPTION =
      new Description(
              "Shortest remaining time first",
              "The thread with the least left of its CPU burst runs, and a shorter one preempts"
                  + " it.",
              Srtf::new)
          .uses(Key.EQUALS)
          .with(PolicyKind.Trait.NEEDS_BURSTS)
          .rules(settings -> List.of(settings.preemptionRule("shorter time")));

  private Srtf(Settings settings) {
    super(new Wording("by time left", "{ms} left", "it has {ms} left, and {} has {t}"), settings);
  }

  @Override
  Long key(Tcb thread) {
    return thread.burst();
  }

  @Override
  public @Nullable Reason preempts(Tcb running) {
    return beaten(running, "it has {ms} left, and {} only {t}");
  }
}
