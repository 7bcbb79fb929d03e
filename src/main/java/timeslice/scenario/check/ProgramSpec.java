package timeslice.scenario.check;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import timeslice.kernel.event.OutsideSignal;
import timeslice.policy.PolicyKind;
import timeslice.scenario.field.Fields;
import timeslice.scenario.field.Spellings;
import timeslice.scenario.field.WordList;
import timeslice.setting.Key;
import timeslice.text.Text;

/**
 * The program that a scenario names. Its files and folders are relative to the scenario.
 *
 * @param files its C files, or one project folder
 * @param target the makefile's target; empty for the usual one
 * @param defines each is NAME or NAME=VALUE
 */
public record ProgramSpec(
    List<String> files,
    String target,
    List<String> includes,
    List<String> defines,
    List<String> arguments,
    String input,
    List<OutsideSignal> signals,
    boolean keepGoing) {
  private static final Pattern DEFINE = Pattern.compile("[A-Za-z_]\\w*(\\([\\w ,.]*\\))?(=.*)?");

  /** The list of files is empty if there is no program. A wrong signal is left out. */
  public static ProgramSpec of(Fields top) {
    return new ProgramSpec(
        WordList.split(top.get(Key.PROGRAM)),
        top.get(Key.TARGET).strip(),
        WordList.split(top.get(Key.INCLUDE)),
        WordList.split(top.get(Key.DEFINES)),
        WordList.split(top.get(Key.ARGUMENTS)),
        top.get(Key.INPUT),
        WordList.split(top.get(Key.SIGNALS)).stream()
            .filter(word -> mistakeIn(Key.SIGNALS, word) == null)
            .map(SignalWords::parse)
            .toList(),
        "true".equals(Spellings.canonical(Key.KEEP_GOING, top.orUsual(Key.KEEP_GOING))));
  }

  /** What is wrong with one word of Signals or Defines; null if nothing is. */
  public static @Nullable String mistakeIn(Key key, String word) {
    if (key == Key.DEFINES) {
      return DEFINE.matcher(word).matches()
          ? null
          : Text.quote(word) + " does not define a macro; write NAME or NAME=VALUE, as in SIZE=8";
    }
    try {
      SignalWords.parse(word);
      return null;
    } catch (IllegalArgumentException e) {
      return e.getMessage();
    }
  }

  /** A program has no reclaimer, and its threads take turns unless it gives them priorities. */
  public static Fields withDefaults(Fields scheduler) {
    Fields filled =
        orElse(scheduler, Key.POLICY, PolicyKind.PRIORITY.id()).with(Key.RECLAIMER, "false");
    if (PolicyKind.of(filled.get(Key.POLICY)) != PolicyKind.PRIORITY) {
      return filled;
    }
    filled = orElse(filled, Key.QUANTUM, "10");
    filled = orElse(filled, Key.PREEMPTIVE, "true");
    return orElse(filled, Key.BEST_RANK, "highest");
  }

  private static Fields orElse(Fields fields, Key key, String value) {
    return fields.find(key) == null ? fields.with(key, value) : fields;
  }
}
