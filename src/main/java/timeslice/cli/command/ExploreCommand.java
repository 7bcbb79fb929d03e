package timeslice.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import timeslice.cli.file.OutputKinds;
import timeslice.cli.output.ExplorationOutput;
import timeslice.cli.output.Format;
import timeslice.cli.terminal.Failure;
import timeslice.cli.terminal.Terminal;
import timeslice.explore.Budget;
import timeslice.explore.Exploration;
import timeslice.explore.Explorer;
import timeslice.scenario.Draft;
import timeslice.scenario.Libraries;
import timeslice.scenario.file.NotWritten;
import timeslice.scenario.json.ScenarioFile;
import timeslice.setting.Key;
import timeslice.simulation.Setup;
import timeslice.simulation.load.BadInput;
import timeslice.simulation.load.Input;
import timeslice.simulation.realtime.StopSignal;

/** {@code timeslice explore}: looks for the schedule that breaks a program. */
final class ExploreCommand extends Command {
  private static final int FOUND = 3;

  ExploreCommand() {
    super(
        "explore",
        "Runs a program under many schedules. Prints the bugs that it finds, and the different ways"
            + " in which the program ends. The exit status is 3 if it finds a bug.");
  }

  @Override
  void declare() {
    file();
    option("--seconds", "N", "Stop after N seconds. Default: 10, unless --schedules is given.");
    option("--schedules", "N", "Stop after N schedules. The result then depends only on --seed.");
    option("--jobs", "N", "Run N schedules side by side. Default: one for each core.");
    option("--seed", "N", "The seed for the random schedules and for time().");
    option("--early-signals", "N", "How many timers may ring early in one schedule. Default: 2.");
    option("--save", "OUT.json", "Write a scenario that replays the first finding.");
    option("--format", "FORMAT", "text or json.");
    force();
  }

  @Override
  void execute(Arguments arguments, Terminal terminal) throws BadInput, NotWritten {
    String format = Objects.requireNonNullElse(arguments.text("--format"), "text");
    if (!format.equalsIgnoreCase("text") && !format.equalsIgnoreCase("json")) {
      throw Failure.badCall(
          "--format: \"" + format + "\" is not a format of explore; use text or json");
    }
    Budget budget = budget(arguments);
    Path save = arguments.path("--save");
    if (save != null && !save.toString().toLowerCase(Locale.ROOT).endsWith(".json")) {
      throw Failure.badCall(
          "--save: \"" + save + "\" will be a scenario, so its name must end in .json");
    }
    Input input = arguments.input();
    if (!input.draft().isProgram()) {
      throw Failure.badCall(
          "explore is for programs, which have a main, but "
              + input.name()
              + " is not a program; give explore .c files, or a scenario with \"Program\"");
    }
    Setup setup = load(arguments, input, terminal);
    if (save != null) {
      arguments.outputs().claim(save, OutputKinds.SCHEDULE);
    }
    requireNonNull(setup.launch())
        .executable()
        .warnings()
        .forEach(warning -> terminal.warn(warning.message()));
    AtomicBoolean interrupted = new AtomicBoolean();
    StopSignal.handleInterrupt(() -> interrupted.set(true));
    Exploration result =
        Explorer.explore(
            setup, budget, status -> terminal.progress().goOn(status) && !interrupted.get());
    if (arguments.format() == Format.JSON) {
      ExplorationOutput.printJson(result, terminal);
    } else {
      ExplorationOutput.printText(result, terminal);
    }
    terminal.flush();
    if (save != null && result.findings().isEmpty()) {
      terminal.note(save + " is not written, because there is no finding to replay");
    } else if (save != null) {
      byte[] scenario = replayOfFirstFinding(result, input, save).getBytes(UTF_8);
      arguments.outputs().write(Map.of(save, out -> out.write(scenario)));
    }
    if (!result.findings().isEmpty()) {
      throw new Failure(FOUND, "");
    }
  }

  private static Setup load(Arguments arguments, Input input, Terminal terminal) throws BadInput {
    try {
      return arguments.load(input, terminal);
    } catch (BadInput e) {
      String message = String.valueOf(e.getMessage());
      // A library fails here because it has no main, or because the course's header is missing.
      if (message.contains("there is no main") || message.contains("function_libary.h")) {
        throw new Failure(Failure.BAD_CALL, message + "\ntimeslice: explore is for programs");
      }
      throw e;
    }
  }

  private static Budget budget(Arguments arguments) {
    String seconds = arguments.text("--seconds");
    String schedules = arguments.text("--schedules");
    String early =
        Objects.requireNonNullElse(
            arguments.text("--early-signals"), "" + Budget.USUAL_EARLY_SIGNALS);
    String jobs = Objects.requireNonNullElse(arguments.text("--jobs"), "" + Budget.everyCore());
    if (seconds != null
        && (!seconds.matches("\\d{1,9}(\\.\\d{1,9})?") || Double.parseDouble(seconds) == 0)) {
      throw Failure.badCall("--seconds: \"" + seconds + "\" is not a number of seconds above 0");
    } else if (schedules != null
        && (!schedules.matches("\\d{1,18}") || Long.parseLong(schedules) == 0)) {
      throw Failure.badCall("--schedules: \"" + schedules + "\" is not a whole number above 0");
    } else if (!early.matches("\\d{1,9}")) {
      throw Failure.badCall("--early-signals: \"" + early + "\" is not a whole number from 0");
    } else if (!jobs.matches("\\d{1,9}") || Integer.parseInt(jobs) == 0) {
      throw Failure.badCall("--jobs: \"" + jobs + "\" is not a whole number above 0");
    }
    return new Budget(
        seconds != null
            ? Budget.seconds(Double.parseDouble(seconds)).nanos()
            : schedules == null ? Budget.USUAL.nanos() : Long.MAX_VALUE,
        schedules == null ? Long.MAX_VALUE : Long.parseLong(schedules),
        Integer.parseInt(early),
        Math.min(Budget.MOST_JOBS, Integer.parseInt(jobs)));
  }

  private static String replayOfFirstFinding(Exploration result, Input input, Path file) {
    // The paths in a scenario start at its own folder.
    Path source = Objects.requireNonNullElse(input.file(), Path.of(""));
    Draft draft =
        input.draft().withPaths(name -> Libraries.nameFrom(file, Libraries.beside(source, name)));
    String schedule = result.findings().get(0).witness().schedule();
    return ScenarioFile.format(draft.withTop(Key.SCHEDULE, schedule));
  }
}
