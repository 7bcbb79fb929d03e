package timeslice.policy;

import java.util.List;
import org.jspecify.annotations.Nullable;
import timeslice.kernel.Task;
import timeslice.kernel.Tcb;
import timeslice.kernel.event.Reason;
import timeslice.kernel.thread.Limits;
import timeslice.setting.Key;

/**
 * Earliest deadline first: the job that is due soonest runs, and takes the CPU from a later one.
 */
final class Edf extends SortedPolicy<Long> {
  static final Description DESCRIPTION =
      new Description(
              "Earliest deadline first",
              "The job with the earliest deadline runs, and an earlier one preempts it.",
              Edf::new)
          .uses(Key.EQUALS)
          .with(PolicyKind.Trait.REAL_TIME)
          .rules(
              settings ->
                  List.of(
                      settings.preemptionRule("earlier deadline"),
                      "A thread with no deadline comes last."));

  private Edf(Settings settings) {
    super(new Wording("by deadline", "{}", "it has {}, and {} has {}"), settings);
  }

  @Override
  Long key(Tcb thread) {
    Task task = thread.task();
    return task == null ? Limits.NEVER : task.deadline();
  }

  @Override
  Object shown(Long deadline) {
    return deadline == Limits.NEVER ? "no deadline" : Reason.of("deadline {ms}", deadline);
  }

  @Override
  public @Nullable Reason preempts(Tcb running) {
    return beaten(running, "it has {}, and {} has {}, which is earlier");
  }
}
