package timeslice.policy;

import java.util.List;
import timeslice.kernel.Tcb;
import timeslice.setting.Key;

/** Stride scheduling: the lowest pass runs, and a pass grows by CPU time used / weight. */
final class Stride extends FairShare {
  static final Description DESCRIPTION =
      new Description(
              "Stride",
              "The thread that has had the least CPU time for its weight runs next.",
              Stride::new)
          .uses(Key.QUANTUM, Key.WEIGHT)
          .rules(
              settings ->
                  List.of(
                      settings.quantumRule(),
                      "A pass grows by CPU time used / weight, and the lowest runs. A newcomer"
                          + " starts no lower than the lowest pass of the ready and running"
                          + " threads."));

  private Stride(Settings settings) {
    super(new Wording("by pass", "pass {}", "its pass is {}, and that of {} is {}"), settings, 1);
  }

  @Override
  long weight(Tcb thread) {
    return thread.attributes().weight();
  }
}
