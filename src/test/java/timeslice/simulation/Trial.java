package timeslice.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import timeslice.c.Library;
import timeslice.c.lex.CompileError;
import timeslice.kernel.Tcb;
import timeslice.kernel.event.Event;
import timeslice.kernel.thread.Limits;
import timeslice.scenario.Draft;
import timeslice.scenario.check.Checked;
import timeslice.scenario.field.Fields;
import timeslice.scenario.json.ScenarioFile;
import timeslice.scenario.problem.BadFile;
import timeslice.setting.Key;
import timeslice.simulation.diagnose.Diagnoser;
import timeslice.simulation.diagnose.Diagnosis;
import timeslice.simulation.record.Line;
import timeslice.simulation.record.Recording;
import timeslice.simulation.report.Measure;
import timeslice.simulation.report.Statistics;
import timeslice.simulation.report.ThreadRow;
import timeslice.text.Time;

/** A recorded run, written in few words and read back in few. */
public final class Trial {
  /** Short names for the seven calls. */
  static final String MACROS =
      """
      #define create OS2021_ThreadCreate
      #define cancel OS2021_ThreadCancel
      #define test OS2021_TestCancel
      #define await OS2021_ThreadWaitEvent
      #define set OS2021_ThreadSetEvent
      #define nap OS2021_ThreadWaitTime
      #define release OS2021_DeallocateThreadResource
      #define cpu cpu_burst
      """;

  final Simulation simulation;
  final Recording recording;

  Trial(Setup setup) {
    simulation = new Simulation(setup);
    recording = new Recording(simulation);
  }

  public static Trial of(Draft draft, String source) {
    try {
      Library library = source == null ? Library.builtIn() : Library.compile("t.c", source);
      Checked checked = draft.check(library.entryFunctions());
      assertThat(checked.errors()).isEmpty();
      return new Trial(new Setup(checked.scenario(), library));
    } catch (CompileError e) {
      throw new AssertionError(e);
    }
  }

  public static Draft draft(String json) {
    try {
      return ScenarioFile.parse("t.json", json).draft();
    } catch (BadFile e) {
      throw new AssertionError(e);
    }
  }

  /**
   * Takes the scheduler's keys, and a word for each thread: its name, "=" and its bursts unless it
   * runs the function of that name, and any of "@arrival", "/H", "/deferred", "/rank=2".
   */
  public static Trial of(String scheduler, String threads, String source) {
    List<Fields> list = Arrays.stream(threads.split(" ")).map(Trial::fields).toList();
    Draft empty = draft(("{'Scheduler': {" + scheduler + "}, 'Threads': []}").replace('\'', '"'));
    return of(empty.withThreads(list), MACROS + source);
  }

  public static Trial jobs(String scheduler, String threads) {
    return of(scheduler, threads, "").toEnd();
  }

  private static Fields fields(String word) {
    String[] parts = word.split("(?=[@/])");
    String[] body = parts[0].split("=");
    Fields thread = Fields.EMPTY.with(Key.NAME, body[0]);
    String last = body[body.length - 1];
    thread =
        thread.with(
            Character.isDigit(last.charAt(0)) ? Key.BURSTS : Key.ENTRY_FUNCTION,
            last.replace(':', ' '));
    for (String part : Arrays.asList(parts).subList(1, parts.length)) {
      String[] pair = part.substring(1).split("=");
      Key key =
          part.startsWith("@")
              ? Key.ARRIVAL
              : pair.length == 2
                  ? Key.valueOf(pair[0].toUpperCase(Locale.ROOT))
                  : pair[0].length() == 1 ? Key.PRIORITY : Key.CANCEL_MODE;
      thread = thread.with(key, pair[pair.length - 1]);
    }
    return thread;
  }

  public Trial until(long time) {
    simulation.runUntil(time * Time.MS);
    return this;
  }

  public Trial toEnd() {
    simulation.runToEnd(Progress.NONE);
    return this;
  }

  public Recording recording() {
    return recording;
  }

  /** With their times in whole ms. */
  public List<ThreadRow> threads() {
    return ThreadRow.all(simulation).stream()
        .map(
            row ->
                new ThreadRow(
                    row.tid(),
                    row.name(),
                    row.state(),
                    row.basePriority(),
                    row.currentPriority(),
                    ms(row.queueingTime()),
                    ms(row.waitingTime()),
                    ms(row.cpuTime()),
                    ms(row.arrival()),
                    ms(row.firstRun()),
                    ms(row.finish()),
                    ms(row.released()),
                    row.share(),
                    row.jobs()))
        .toList();
  }

  public static long ms(long time) {
    if (time == Limits.NEVER) {
      return time;
    }
    assertThat(time % Time.MS).as("the part of a ms").isZero();
    return time / Time.MS;
  }

  public ThreadRow thread(String name) {
    return threads().stream().filter(row -> row.name().equals(name)).findFirst().orElseThrow();
  }

  /** Such as "a 0-10, b 10-15". */
  public String slices() {
    StringJoiner text = new StringJoiner(", ");
    recording
        .slices()
        .forEach(
            slice ->
                text.add(
                    slice.thread().name()
                        + " "
                        + Time.plain(slice.start())
                        + "-"
                        + Time.plain(slice.end())
                        + (simulation.setup().cpus() == 1 ? "" : " on " + slice.cpu())));
    return text.toString();
  }

  public List<Event.Missed> missed() {
    return recording.decisions().stream()
        .filter(Event.Missed.class::isInstance)
        .map(Event.Missed.class::cast)
        .toList();
  }

  public List<String> console() {
    return recording.console().stream().map(Line::text).toList();
  }

  /** What the threads printed, each line after its time. */
  public List<String> printed() {
    return recording.console().stream()
        .filter(Line::printed)
        .map(line -> Time.plain(line.time()) + " " + line.text())
        .toList();
  }

  public List<String> warnings() {
    return recording.warnings().stream().map(Event.Warned::text).toList();
  }

  public List<String> explanations() {
    return recording.decisions().stream().map(recording.narrator()::explain).toList();
  }

  public List<String> diagnoses() {
    return new Diagnoser(simulation).diagnoses().stream().map(Diagnosis::text).toList();
  }

  public List<String> stuck() {
    return new Diagnoser(simulation).stuck().stream().map(Tcb::name).toList();
  }

  public double measure(Measure measure) {
    return new Statistics(simulation).get(measure).value();
  }

  /** All that can be seen of the run. */
  List<Object> everything() {
    return List.of(threads(), slices(), printed(), console(), warnings(), explanations());
  }
}
