package timeslice.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import timeslice.kernel.thread.Limits;
import timeslice.policy.PolicyKind;
import timeslice.scenario.check.Checked;
import timeslice.scenario.check.Scenario;
import timeslice.scenario.check.ThreadSpec;
import timeslice.scenario.json.ScenarioFile;
import timeslice.scenario.problem.BadFile;
import timeslice.scenario.problem.Problem;
import timeslice.setting.Key;
import timeslice.simulation.Trial;

/** Short ways to write and read a scenario in a test, where ' stands for a double quote. */
final class Samples {
  static final String FILE = "t.json";
  static final List<String> FUNCTIONS = List.of("Function1", "Function2", "Function3");

  private Samples() {}

  /** How often to try a property: more often with -Dtimeslice.runs=100. */
  static int runs(int usual) {
    return usual * Integer.getInteger("timeslice.runs", 1);
  }

  static String json(String text) {
    return text.replace('\'', '"');
  }

  static Draft draft(String text) throws BadFile {
    return ScenarioFile.parse(FILE, json(text)).draft();
  }

  static Draft reloaded(Draft draft) throws BadFile {
    return ScenarioFile.parse(FILE, ScenarioFile.format(draft)).draft();
  }

  /** Every setting side by side. One that the policy does not use has its default. */
  record Settings(
      PolicyKind policy,
      List<Long> quanta,
      long quantum,
      List<Long> allotments,
      long boost,
      boolean stay,
      boolean ioBump,
      boolean preemptive,
      boolean expiredFirst,
      long handover,
      boolean reclaimer,
      long seed) {}

  record Clean(Scenario scenario) {
    List<ThreadSpec> threads() {
      return scenario.threads();
    }

    Settings settings() {
      timeslice.policy.Settings given = scenario.settings();
      boolean mlfq = given.policy() == PolicyKind.MLFQ;
      return new Settings(
          given.policy(),
          given.policy().uses(Key.QUANTA)
              ? given.list(Key.QUANTA).stream().map(Trial::ms).toList()
              : List.of(100L, 200L, 300L),
          given.number(Key.QUANTUM) == Limits.NEVER ? 0 : Trial.ms(given.number(Key.QUANTUM)),
          mlfq ? given.list(Key.ALLOTMENTS) : List.of(1L, 1L, 1L),
          mlfq ? Trial.ms(given.number(Key.BOOST)) : 0,
          given.flag(Key.STAY),
          given.flag(Key.IO_BUMP),
          given.flag(Key.PREEMPTIVE),
          given.is(Key.TIE, "expired first"),
          Trial.ms(given.number(Key.HANDOVER)),
          given.flag(Key.RECLAIMER),
          given.number(Key.SEED));
    }
  }

  /** The scenario of a file that must have no problem at all. */
  static Clean clean(String text) throws BadFile {
    return clean(draft(text));
  }

  static Clean clean(Draft draft) {
    Checked checked = draft.check(FUNCTIONS);
    assertThat(checked.problems()).isEmpty();
    return new Clean(checked.scenario());
  }

  /** A file of one job, with these members in its "Scheduler". */
  static String withSettings(String members) {
    return "{'Scheduler': {" + members + "}, 'Threads': [{'name': 'P', 'bursts': [3]}]}";
  }

  /** Every problem, whether reading or checking finds it. */
  static List<Problem> problems(String text) {
    try {
      return draft(text).check(FUNCTIONS).problems();
    } catch (BadFile e) {
      return e.problems();
    }
  }

  /** Asserts that the only problem is an error with these words, where the text has a ^. */
  static void assertRefused(String marked, String... words) {
    assertOnlyProblem(true, marked, words);
  }

  static void assertWarned(String marked, String... words) {
    assertOnlyProblem(false, marked, words);
  }

  private static void assertOnlyProblem(boolean error, String marked, String... words) {
    String[] lines = marked.substring(0, marked.indexOf('^')).split("\r\n|\r|\n", -1);
    long column = lines[lines.length - 1].codePoints().count() + 1;
    List<Problem> problems = problems(marked.replace("^", ""));
    assertThat(problems).hasSize(1);
    assertThat(problems.get(0).error()).as("%s is an error", problems).isEqualTo(error);
    assertThat(problems.get(0).format(FILE))
        .startsWith(FILE + ":" + lines.length + ":" + column + ": ")
        .contains(words);
  }
}
