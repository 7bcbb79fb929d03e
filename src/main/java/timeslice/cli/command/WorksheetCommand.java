package timeslice.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import timeslice.cli.file.OutputKinds;
import timeslice.cli.terminal.Failure;
import timeslice.cli.terminal.Terminal;
import timeslice.policy.PolicyKind;
import timeslice.practice.Exercise;
import timeslice.practice.Worksheet;
import timeslice.scenario.Draft;
import timeslice.scenario.field.Fields;
import timeslice.scenario.file.NotWritten;
import timeslice.setting.Key;
import timeslice.simulation.load.BadInput;
import timeslice.simulation.load.Input;
import timeslice.text.Words;

/** {@code timeslice worksheet}: writes exercises and their answers as a page to print. */
final class WorksheetCommand extends Command {
  private static final int MOST = 1000;

  WorksheetCommand() {
    super(
        "worksheet",
        "Writes a page of exercises to print. The worked answers are on separate sheets. The same"
            + " seed gives the same page.");
  }

  @Override
  void declare() {
    positional("OUT.html", "The page to write.");
    option("--policy", "P", "One of the policies listed below. Default: rr.");
    option("--count", "N", "How many exercises to generate, up to 1000. Default: 10.");
    option("--seed", "N", "The seed for the random jobs. Default: 1.");
    option("--quantum", "MS", "The quantum, if the policy has one. Default: 2 to 4.");
    option(
        "--set", "KEY=VALUE", "Set a key of the scheduler, as in --set cpus=2. May be repeated.");
    option(
        "--from",
        "FILE",
        "Make the first exercise from this scenario or table of jobs. --count then defaults to 0.");
    option("--title", "TEXT", "The page's heading.");
    force();
  }

  @Override
  void execute(Arguments arguments, Terminal terminal) throws BadInput, NotWritten {
    Path out = target(arguments);
    Path from = arguments.path("--from");
    if (from != null && Arguments.isSource(from.toString())) {
      throw Failure.badCall("--from: " + from + " is C code; give a scenario of jobs, or a table");
    }
    long seed = arguments.whole("--seed", 1, Long.MIN_VALUE, Long.MAX_VALUE);
    long count = arguments.whole("--count", from == null ? 10 : 0, from == null ? 1 : 0, MOST);
    Input input =
        from != null
            ? Input.read(from)
            : Input.example().withDraft(Draft.ofJobs(List.of()).withPolicy(PolicyKind.RR));
    input = arguments.overridden(input);
    PolicyKind policy = input.draft().policy();
    arguments.noteIgnored(policy, terminal);
    List<Exercise> exercises = new ArrayList<>();
    if (from != null) {
      arguments.load(input, terminal);
    }
    arguments.outputs().claim(out, OutputKinds.WORKSHEET);
    try {
      if (from != null) {
        exercises.add(new Exercise(input.draft()));
      }
      SplittableRandom seeds = new SplittableRandom(seed);
      // Here --seed chooses the jobs, so it must not also become the lottery's seed.
      Fields settings = input.draft().scheduler().with(Key.SEED, "");
      for (int i = 0; i < count; i++) {
        exercises.add(Exercise.random(seeds.nextLong(), policy, settings));
      }
    } catch (Exercise.Unfit e) {
      throw Failure.badCall(
          (from != null && exercises.isEmpty() ? from : "with these settings, an exercise")
              + " cannot be solved by hand: "
              + e.getMessage());
    }
    String title = Objects.requireNonNullElse(arguments.text("--title"), "Scheduling exercises");
    String page = Worksheet.of(title, count == 0 ? "" : "Seed " + seed + ".", exercises);
    arguments.outputs().write(Map.of(out, file -> file.write(page.getBytes(UTF_8))));
    terminal.printLine(
        "Wrote " + Words.count(exercises.size(), "exercise") + " and the answers to " + out);
  }

  private static Path target(Arguments arguments) {
    String name = arguments.positional(0);
    if (name == null || !name.toLowerCase(Locale.ROOT).matches("(?s).*\\.html?")) {
      throw Failure.badCall(
          name == null
              ? "name the page to write, as in \"timeslice worksheet --policy rr sheet.html\""
              : "\"" + name + "\" must end in .html");
    }
    return Arguments.toPath(name);
  }
}
