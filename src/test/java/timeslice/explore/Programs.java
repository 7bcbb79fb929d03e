package timeslice.explore;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import timeslice.c.lex.CompileError;
import timeslice.c.posix.Finding;
import timeslice.scenario.Draft;
import timeslice.scenario.problem.BadFile;
import timeslice.setting.Key;
import timeslice.simulation.Progress;
import timeslice.simulation.Setup;
import timeslice.simulation.Simulation;
import timeslice.simulation.load.Input;
import timeslice.simulation.load.ProgramFiles;
import timeslice.text.Time;

/** Programs as texts, searched and replayed. */
final class Programs {
  private static final String HEADERS =
      Stream.of(
              "assert",
              "errno",
              "pthread",
              "sched",
              "semaphore",
              "stdatomic",
              "stdio",
              "stdlib",
              "time",
              "unistd")
          .map(name -> "#include <" + name + ".h>\n")
          .collect(Collectors.joining("", "", "#line 1\n"));

  private Programs() {}

  /** Each setting is as in "cpus=2". */
  static Setup setup(String source, String schedule, String... settings) {
    Draft draft = Draft.ofProgram(List.of("p.c"));
    draft = draft.withTop(draft.top().with(Key.SCHEDULE, schedule));
    for (String setting : settings) {
      String[] parts = setting.split("=", -1);
      draft = draft.withScheduler(draft.scheduler().with(Input.setting(parts[0]), parts[1]));
    }
    try {
      Map<Path, String> texts = Map.of(Path.of("p.c"), HEADERS + source);
      return new Setup(
          draft.check(null).scenario(),
          null,
          new ProgramFiles(draft.program(), null, texts).compile());
    } catch (BadFile | CompileError e) {
      throw new AssertionError(source, e);
    }
  }

  /** A program that runs each body as a thread, joins them all, and then does the last. */
  static String threads(String globals, String last, String... bodies) {
    StringBuilder text = new StringBuilder(globals + "\n");
    StringBuilder creates = new StringBuilder();
    StringBuilder joins = new StringBuilder();
    for (int i = 0; i < bodies.length; i++) {
      text.append("void *t" + i + "(void *p) { " + bodies[i] + " return 0; }\n");
      creates.append("pthread_create(&t[" + i + "], 0, t" + i + ", 0); ");
      joins.append("pthread_join(t[" + i + "], 0); ");
    }
    return text + "int main(void) { pthread_t t[9]; " + creates + joins + last + " return 0; }\n";
  }

  /** Also checks that all that it finds can be replayed. */
  static Exploration explore(String source, int schedules) {
    Exploration result =
        Explorer.explore(setup(source, ""), Budget.schedules(schedules), Progress.NONE);
    for (Bug bug : result.findings()) {
      Simulation run = new Simulation(setup(source, bug.witness().schedule()));
      run.runToEnd(Time.SECOND, Progress.NONE);
      assertThat(run.code().findings()).extracting(Finding::text).as(source).contains(bug.text());
    }
    for (Outcome outcome : result.outcomes()) {
      Simulation run = new Simulation(setup(source, outcome.witness().schedule()));
      run.onWarning(warning -> assertThat(warning.text()).doesNotContain("Schedule"));
      run.runToEnd(Progress.NONE);
      assertThat(run.code().output()).as(source).isEqualTo(outcome.output());
      assertThat(run.code().exitStatus()).as(source).isEqualTo(outcome.exit());
    }
    return result;
  }

  static List<String> kinds(Exploration result) {
    return result.findings().stream().map(bug -> bug.kind().name()).distinct().toList();
  }

  static List<String> outputs(Exploration result) {
    return result.outcomes().stream().map(Outcome::output).toList();
  }
}
