package timeslice.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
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
import timeslice.text.Words;

/** {@code timeslice explore}: looks for the schedule that breaks a program. */
final class ExploreCommand extends Command {
  private static final int FOUND = 3;

  ExploreCommand() {
    super(
        "explore",
        "Tries a program under many schedules, and prints what can go wrong and every way that it"
            + " can end. The status is 3 if it finds a bug.");
  }

  @Override
  void declare() {
    file();
    option("--seconds", "N", "Stop searching after N seconds. Without it or --schedules: 10.");
    option("--schedules", "N", "Stop after N schedules. The result then depends only on --seed.");
    option("--seed", "N", "Decides the random schedules, and time().");
    option("--save", "OUT.json", "Write a scenario that replays the first finding.");
    option("--format", "FORMAT", "text or json.");
    force();
  }

  @Override
  void execute(Arguments arguments, Terminal terminal) throws BadInput, NotWritten {
    String format = Objects.requireNonNullElse(arguments.text("--format"), "text");
    if (!format.equalsIgnoreCase("text") && !format.equalsIgnoreCase("json")) {
      throw Failure.badCall(
          "--format: \"" + format + "\" is no format of explore; use text or json");
    }
    Budget budget = budget(arguments);
    Path save = arguments.path("--save");
    if (save != null && !save.toString().toLowerCase(Locale.ROOT).endsWith(".json")) {
      throw Failure.badCall(
          "--save: \"" + save + "\" is to be a scenario; end its name with .json");
    }
    Input input = arguments.input();
    if (!input.draft().isProgram()) {
      throw Failure.badCall(
          "explore is for programs, which have a main, and "
              + input.name()
              + " names none; give it .c files, or a scenario with \"Program\"");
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
            setup,
            budget,
            progress -> {
              if (terminal.progressDue()) {
                terminal.showProgress(
                    progress.fraction(),
                    Words.count(progress.schedules(), "schedule")
                        + ", "
                        + Words.count(progress.findings(), "bug"));
              }
              return !interrupted.get();
            });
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
      // A library has no main, and may not get as far as that for want of the course's header.
      if (message.contains("there is no main") || message.contains("function_libary.h")) {
        throw new Failure(Cli.BAD_CALL, message + "\ntimeslice: explore is for programs");
      }
      throw e;
    }
  }

  private static Budget budget(Arguments arguments) {
    String seconds = arguments.text("--seconds");
    String schedules = arguments.text("--schedules");
    if (seconds != null
        && (!seconds.matches("\\d{1,9}(\\.\\d{1,9})?") || Double.parseDouble(seconds) == 0)) {
      throw Failure.badCall("--seconds: \"" + seconds + "\" is no number of seconds above 0");
    } else if (schedules != null
        && (!schedules.matches("\\d{1,18}") || Long.parseLong(schedules) == 0)) {
      throw Failure.badCall("--schedules: \"" + schedules + "\" is no whole number above 0");
    } else if (seconds == null && schedules == null) {
      return Budget.USUAL;
    }
    return new Budget(
        seconds == null ? Long.MAX_VALUE : Budget.seconds(Double.parseDouble(seconds)).nanos(),
        schedules == null ? Long.MAX_VALUE : Long.parseLong(schedules));
  }

  private static String replayOfFirstFinding(Exploration result, Input input, Path file) {
    // The paths in a scenario start at its own folder.
    Path source = Objects.requireNonNullElse(input.file(), Path.of(""));
    Draft draft =
        input.draft().withPaths(name -> Libraries.nameFrom(file, Libraries.beside(source, name)));
    String schedule = result.findings().get(0).witness().schedule();
    return ScenarioFile.format(draft.withTop(draft.top().with(Key.SCHEDULE, schedule)));
  }
}
