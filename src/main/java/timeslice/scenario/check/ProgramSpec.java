package timeslice.scenario.check;

import java.util.List;
import timeslice.policy.PolicyKind;
import timeslice.scenario.field.Fields;
import timeslice.scenario.field.WordList;
import timeslice.setting.Key;

/** The program that a scenario names. Its files and folders are relative to the scenario. */
public record ProgramSpec(
    List<String> files, List<String> includes, List<String> arguments, String input) {
  /** The list of files is empty if the scenario names no program. */
  public static ProgramSpec of(Fields top) {
    return new ProgramSpec(
        WordList.split(top.get(Key.PROGRAM)),
        WordList.split(top.get(Key.INCLUDE)),
        WordList.split(top.get(Key.ARGUMENTS)),
        top.get(Key.INPUT));
  }

  /** A program has no reclaimer, and its threads take turns unless it gives them priorities. */
  public static Fields withDefaults(Fields scheduler) {
    Fields filled =
        orElse(scheduler, Key.POLICY, PolicyKind.PRIORITY.id()).with(Key.RECLAIMER, "false");
    if (PolicyKind.of(filled.get(Key.POLICY)) != PolicyKind.PRIORITY) {
      return filled;
    }
    return orElse(
        orElse(orElse(filled, Key.QUANTUM, "10"), Key.PREEMPTIVE, "true"),
        Key.BEST_RANK,
        "highest");
  }

  private static Fields orElse(Fields fields, Key key, String value) {
    return fields.find(key) == null ? fields.with(key, value) : fields;
  }
}
