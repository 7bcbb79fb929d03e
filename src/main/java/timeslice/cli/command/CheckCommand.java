package timeslice.cli.command;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import timeslice.cli.output.check.CheckFormat;
import timeslice.cli.output.check.CheckOutput;
import timeslice.cli.output.check.CheckedProject;
import timeslice.cli.terminal.Failure;
import timeslice.cli.terminal.Terminal;
import timeslice.homework.Assessment;
import timeslice.homework.Checker;
import timeslice.homework.Engine;
import timeslice.homework.KeptProbes;
import timeslice.homework.build.NotBuilt;
import timeslice.homework.build.Requirements;
import timeslice.homework.probe.Probe;
import timeslice.homework.submission.ShortNames;
import timeslice.homework.submission.Submission;
import timeslice.homework.submission.Submissions;
import timeslice.scenario.file.NotWritten;
import timeslice.simulation.Progress;
import timeslice.text.Text;

/** {@code timeslice check}: finds where a student's own scheduler differs from the assignment. */
final class CheckCommand extends Command {
  private static final int DEPARTS = 3;

  CheckCommand() {
    super(
        "check",
        "Runs small tests, called probes, on a student's C scheduler. Reports each departure: a"
            + " place where it differs from the assignment. It also reports memory errors and"
            + " hazards, with their lines.",
        "",
        Checker.NO_SANDBOX + " The folder itself is only read.",
        "",
        "The exit status is 2 if a folder cannot be built or judged. Otherwise it is 3 if there is"
            + " a departure or a memory error, and 0 if there is none.");
  }

  @Override
  void declare() {
    positionals("FOLDER", "A project, or a folder or a zip that holds one or more projects.");
    option("--format", "FORMAT", "text, json, csv, gradescope or junit.");
    option("--feedback", "FOLDER", "Write an HTML page for each project, with its charts.");
    option(
        "--keep",
        "OUT",
        "Write the two files of each failed probe to OUT/PROBE. With several folders, write them to"
            + " OUT/FOLDER/PROBE.");
    option(
        "--engine",
        "ENGINE",
        "machine, which needs no compiler, or native, which needs Linux, gcc and make.");
    option("--probe", "NAME", "Run only this probe.");
    force();
  }

  @Override
  void execute(Arguments arguments, Terminal terminal) throws NotWritten {
    CheckFormat format =
        CheckFormat.named(Objects.requireNonNullElse(arguments.text("--format"), "text"));
    String lacking =
        engine(arguments.text("--engine")) == Engine.NATIVE ? Requirements.lacking() : null;
    if (arguments.words().isEmpty()) {
      throw Failure.badCall("check needs a folder, as in: timeslice check ~/os/hw3");
    } else if (lacking != null) {
      throw Failure.badCall(lacking);
    }
    List<CheckedProject> results;
    try (Submissions submissions = new Submissions()) {
      arguments.words().forEach(submissions::add);
      submissions.notes().forEach(terminal::note);
      results = checkAll(submissions.all(), format, arguments, terminal);
    }
    if (results.stream()
        .anyMatch(result -> result.assessment() == null || result.assessment().judged() == 0)) {
      throw new Failure(Failure.BAD_CALL, "");
    } else if (results.stream().anyMatch(CheckedProject::fails)) {
      throw new Failure(DEPARTS, "");
    }
  }

  private static List<CheckedProject> checkAll(
      List<Submission> all, CheckFormat format, Arguments arguments, Terminal terminal)
      throws NotWritten {
    if (format == CheckFormat.GRADESCOPE && all.size() > 1) {
      throw Failure.badCall(
          "--format gradescope describes one project, but there are "
              + all.size()
              + ", such as "
              + all.get(0).name()
              + " and "
              + all.get(1).name());
    }
    boolean force = arguments.has("--force");
    Path keep = arguments.path("--keep");
    Path pages = arguments.path("--feedback");
    Checker checker =
        new Checker(probes(arguments.text("--probe")), engine(arguments.text("--engine")));
    FeedbackFolder feedback = pages == null ? null : new FeedbackFolder(pages, all, force);
    CheckOutput output = new CheckOutput(terminal, format, checker.probes(), all.size() > 1);
    List<CheckedProject> results = new ArrayList<>();
    for (Submission submission : all) {
      int index = results.size();
      CheckedProject result =
          check(
              checker,
              submission,
              status -> terminal.progress().goOn(new FolderStatus(status, index, all.size())));
      results.add(result);
      output.printAsItComes(result);
    }
    output.printAtEnd(results);
    if (keep != null) {
      keep(results, keep, new KeptProbes(force), terminal);
    }
    if (feedback != null) {
      terminal.note(feedback.write(results));
    }
    return results;
  }

  private static @Nullable Engine engine(@Nullable String word) {
    return word == null
        ? null
        : Stream.of(Engine.values())
            .filter(engine -> engine.word().equalsIgnoreCase(word))
            .findFirst()
            .orElseThrow(
                () ->
                    Failure.badCall(
                        "--engine must be machine or native, and not " + Text.quote(word)));
  }

  private static List<Probe> probes(@Nullable String name) {
    List<Probe> all = Probe.all();
    List<String> names = all.stream().map(Probe::name).toList();
    if (name != null && !names.contains(name)) {
      throw Failure.badCall(
          "there is no probe "
              + Text.quote(name)
              + "; use one of "
              + String.join(", ", names)
              + Text.didYouMean(name, names));
    }
    return name == null ? all : List.of(all.get(names.indexOf(name)));
  }

  /** The check of one folder, as a part of the check of them all. */
  private record FolderStatus(Progress.Status folder, int index, int count)
      implements Progress.Status {
    @Override
    public double fraction() {
      return (index + folder.fraction()) / count;
    }

    @Override
    public String detail() {
      return (count == 1 ? "" : "folder " + (index + 1) + " of " + count + ", ") + folder.detail();
    }
  }

  private static CheckedProject check(Checker checker, Submission submission, Progress progress) {
    Instant began = Instant.now();
    Assessment assessment = null;
    String error = submission.refusal();
    try {
      if (error == null) {
        assessment = checker.check(submission.folder(), !submission.zipped(), progress);
      }
    } catch (NotBuilt | Failure e) {
      error = e.getMessage();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Failure(Failure.FAILED, "timeslice: the check was stopped");
    }
    return new CheckedProject(
        submission,
        assessment,
        Objects.requireNonNullElse(error, ""),
        began,
        Duration.between(began, Instant.now()));
  }

  private static void keep(
      List<CheckedProject> results, Path out, KeptProbes kept, Terminal terminal)
      throws NotWritten {
    List<String> names =
        ShortNames.folders(results.stream().map(CheckedProject::submission).toList());
    List<String> notes = new ArrayList<>();
    for (int i = 0; i < results.size(); i++) {
      CheckedProject result = results.get(i);
      Assessment assessment = result.assessment();
      if (assessment != null) {
        kept.addProject(result.submission().folder());
      }
      if (assessment != null && result.departures() > 0) {
        Path folder = results.size() == 1 ? out : out.resolve(names.get(i));
        kept.add(assessment, folder);
        notes.add("the failed probes of " + result.name() + " are in " + folder);
      }
    }
    kept.write();
    notes.forEach(terminal::note);
  }
}
