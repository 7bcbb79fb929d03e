package timeslice.simulation.debug;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import timeslice.c.CodeRun;
import timeslice.c.Variable;
import timeslice.kernel.event.Event;
import timeslice.simulation.Progress;
import timeslice.simulation.Setup;
import timeslice.simulation.Simulation;
import timeslice.simulation.Workloads;
import timeslice.simulation.load.Lesson;
import timeslice.simulation.record.Recording;
import timeslice.text.Time;

class ReverseDebuggerTest {
  private static final Progress NONE = Progress.NONE;
  private static final int MOST_LINES = 60;

  private static Setup lesson(String id) {
    return new Lesson(id, "").setup();
  }

  private static RunSource fresh(Setup setup) {
    return (time, progress) -> {
      Simulation run = new Simulation(setup);
      if (time >= 0) {
        run.runWhileUnfinished(time, progress);
      }
      return run;
    };
  }

  /** The stops of a run that pauses at every line from its start. */
  private static List<Stop> forwards(Setup setup, int most) {
    Simulation run = new Simulation(setup);
    run.code().setBreakpoints(CodeRun.EVERY_LINE);
    List<Stop> stops = new ArrayList<>();
    while (stops.size() < most && !run.runWhileUnfinished(Time.SECOND, NONE)) {
      Stop last = stops.isEmpty() ? null : stops.get(stops.size() - 1);
      int lines = last != null && last.time() == run.now() ? last.lines() + 1 : 1;
      stops.add(new Stop(run.now(), lines, run.kernel().running().id()));
    }
    return stops;
  }

  private static ReverseDebugger from(Setup setup, Stop stop) {
    return new ReverseDebugger(
        setup,
        fresh(setup),
        stop.time(),
        Collections.nCopies(stop.lines(), CodeRun.EVERY_LINE),
        NONE);
  }

  private static void assertBackIsForwardsReversed(Setup setup, RandomGenerator random) {
    List<Stop> stops = forwards(setup, 5000);
    for (int i = 0; i < Math.min(8, stops.size()); i++) {
      int index =
          i == 0
              ? 0
              : random.nextInt(i % 2 == 0 ? stops.size() : Math.min(MOST_LINES, stops.size()));
      Stop stop = stops.get(index);
      List<Stop> last = from(setup, stop).lastLines();
      assertThat(last.isEmpty()).isEqualTo(index == 0);
      assertThat(last).isEqualTo(stops.subList(index - last.size(), index));
      Simulation there = stop.reach(fresh(setup), NONE);
      assertThat(there.kernel().paused()).isTrue();
      assertThat(there.kernel().running().id()).isEqualTo(stop.thread());
    }
  }

  @Test
  void aLineBackIsTheOneThatSteppingForwardsCameFrom() {
    Workloads.forSeeds(
        25, random -> assertBackIsForwardsReversed(Workloads.programs(random), random));
  }

  @Test
  void andSoThroughSwitchesAndHandlers() {
    Workloads.forSeeds(
        12, random -> assertBackIsForwardsReversed(Workloads.contextPrograms(random), random));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"events", "race", "lost-update", "philosophers", "producer-consumer", "cleanup"})
  void andSoInTheLessons(String id) {
    assertBackIsForwardsReversed(lesson(id), new SplittableRandom(1));
  }

  @Test
  void aLineBackFromABreakpointIsTheLineBeforeIt() {
    Setup race = lesson("race");
    ReverseDebugger atBreakpoint =
        new ReverseDebugger(
            race, fresh(race), 30 * Time.MS, List.of(line -> line.line() == 7), NONE);

    List<Stop> last = atBreakpoint.lastLines();
    assertThat(lineAt(race, last.get(last.size() - 1))).isEqualTo(6);
  }

  private static int lineAt(Setup setup, Stop stop) {
    Simulation there = stop.reach(fresh(setup), NONE);
    return there.code().line(there.kernel().threads().get(stop.thread().tid())).line();
  }

  private static Stop lastWrite(Setup setup, long time, int tid, String name) {
    Simulation run = new Simulation(setup);
    run.runUntil(time);

    Variable variable =
        Stream.concat(
                run.code().stack(run.kernel().threads().get(tid)).stream()
                    .flatMap(frame -> frame.locals().stream()),
                run.code().globals(tid).stream())
            .filter(each -> each.name().equals(name))
            .findFirst()
            .orElseThrow();
    return new ReverseDebugger(setup, fresh(setup), time, List.of(), NONE)
        .lastWrite(variable.location(), tid);
  }

  @ParameterizedTest
  @CsvSource({"balance, 60, teller_1, 8", "copy, 90, teller_1, 6"})
  void aLibrarysVariableLeadsToTheLineThatWroteIt(String name, long ms, String writer, int line) {
    Setup race = lesson("race");
    Stop stop = lastWrite(race, 130 * Time.MS, 1, name);

    assertThat(List.of(stop.time(), stop.thread().name(), lineAt(race, stop)))
        .containsExactly(ms * Time.MS, writer, line);
  }

  @Test
  void aVariableThatNoLineHasWrittenLeadsNowhere() {
    assertThat(lastWrite(lesson("race"), 130 * Time.MS, 1, "tellers_done")).isNull();
  }

  @Test
  void aProgramsVariableLeadsToTheVeryStoreAndThenToTheOneBefore() {
    Setup setup = lesson("lost-update");
    Simulation run = new Simulation(setup);
    Recording recording = new Recording(run);
    run.runToEnd(NONE);
    Event.OfProgram lost =
        recording.alerts().stream()
            .filter(Event.UpdateLost.class::isInstance)
            .findFirst()
            .orElseThrow();

    assertThat(lastWrite(setup, lost.time() + 1, 1, "counter"))
        .isEqualTo(new Stop(lost.time(), 0, lost.thread()));
    assertThat(lastWrite(setup, lost.time(), 1, "counter").thread())
        .isEqualTo(((Event.UpdateLost) lost).loser());
  }
}
