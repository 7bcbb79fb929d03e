package timeslice.policy;

import java.util.List;
import org.jspecify.annotations.Nullable;
import timeslice.kernel.Tcb;
import timeslice.kernel.event.Reason;
import timeslice.kernel.thread.Limits;
import timeslice.setting.Key;

/** Rate-monotonic: the shortest period runs, and takes the CPU from a longer one. */
final class RateMonotonic extends SortedPolicy<Long> {
  static final Description DESCRIPTION =
      new Description(
              "Rate-monotonic",
              "The thread with the shortest period runs, and a shorter one preempts it.",
              RateMonotonic::new)
          .uses(Key.EQUALS)
          .with(PolicyKind.Trait.REAL_TIME)
          .rules(
              settings ->
                  List.of(
                      settings.preemptionRule("shorter period"),
                      "A thread with no period comes last."));

  private RateMonotonic(Settings settings) {
    super(new Wording("by period", "{}", "it has {}, and {} has {}"), settings);
  }

  @Override
  Long key(Tcb thread) {
    return thread.attributes().period();
  }

  @Override
  Object shown(Long period) {
    return period == Limits.NEVER ? "no period" : Reason.of("period {ms}", period);
  }

  @Override
  public @Nullable Reason preempts(Tcb running) {
    return beaten(running, "it has {}, and {} has {}, which is shorter");
  }
}
