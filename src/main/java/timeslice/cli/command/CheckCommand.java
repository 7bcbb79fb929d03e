package timeslice.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import timeslice.cli.output.CheckOutput;
import timeslice.cli.output.Format;
import timeslice.cli.terminal.Failure;
import timeslice.cli.terminal.Terminal;
import timeslice.homework.Assessment;
import timeslice.homework.Checker;
import timeslice.homework.KeptProbes;
import timeslice.homework.build.NotBuilt;
import timeslice.homework.build.Requirements;
import timeslice.scenario.file.NotWritten;
import timeslice.simulation.Progress;

/** {@code timeslice check}: finds where a student's own scheduler differs from the assignment. */
final class CheckCommand extends Command {
  private static final int DEPARTS = 3;

  CheckCommand() {
    super(
        "check",
        "Builds a student's C scheduler and runs small tests, called probes, on it. Reports each"
            + " departure: a place where it differs from the assignment. Needs Linux, gcc and"
            + " make.",
        "",
        Checker.NO_SANDBOX + " The folder itself is only read.",
        "",
        "The exit status is 2 if a folder cannot be built or judged. Otherwise it is 3 if there is"
            + " a departure, and 0 if there is none.");
  }

  @Override
  void declare() {
    positionals("FOLDER", "A project in which \"make simulator\" builds the scheduler.");
    option("--format", "FORMAT", "text, json or csv.");
    option(
        "--keep",
        "OUT",
        "Write the two files of each failed probe to OUT/PROBE. With several folders, write them to"
            + " OUT/FOLDER/PROBE.");
    force();
  }

  @Override
  void execute(Arguments arguments, Terminal terminal) throws NotWritten {
    Format format = arguments.format();
    Path keep = arguments.path("--keep");
    List<String> folders = arguments.words();
    String lacking = Requirements.lacking();
    if (folders.isEmpty()) {
      throw Failure.badCall("check needs a folder, as in: timeslice check ~/os/hw3");
    } else if (lacking != null) {
      throw Failure.badCall(lacking);
    }
    Checker checker = new Checker();
    CheckOutput output = new CheckOutput(terminal, format, checker.probes(), folders.size() > 1);
    List<CheckOutput.Entry> entries = new ArrayList<>();
    for (String folder : folders) {
      CheckOutput.Entry entry = check(checker, folder, entries.size(), folders.size(), terminal);
      entries.add(entry);
      output.printAsItComes(entry);
    }
    output.printAtEnd(entries);
    terminal.flush();
    if (keep != null) {
      keep(entries, keep, new KeptProbes(arguments.has("--force")), terminal);
    }
    if (entries.stream()
        .anyMatch(entry -> entry.assessment() == null || entry.assessment().judged() == 0)) {
      throw new Failure(Failure.BAD_CALL, "");
    } else if (entries.stream().anyMatch(entry -> entry.departures() > 0)) {
      throw new Failure(DEPARTS, "");
    }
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

  private static CheckOutput.Entry check(
      Checker checker, String folder, int index, int count, Terminal terminal) {
    Progress progress = status -> terminal.progress().goOn(new FolderStatus(status, index, count));
    try {
      return new CheckOutput.Entry(folder, checker.check(Arguments.toPath(folder), progress), "");
    } catch (NotBuilt | Failure e) {
      return new CheckOutput.Entry(folder, null, String.valueOf(e.getMessage()));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Failure(Failure.FAILED, "timeslice: the check was stopped");
    }
  }

  private static void keep(
      List<CheckOutput.Entry> entries, Path out, KeptProbes kept, Terminal terminal)
      throws NotWritten {
    List<String> notes = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (CheckOutput.Entry entry : entries) {
      Assessment assessment = entry.assessment();
      if (assessment != null) {
        kept.addProject(Path.of(entry.folder()));
      }
      if (assessment == null || entry.departures() == 0) {
        continue;
      }
      // The folders of different students may have the same name.
      String base =
          String.valueOf(Path.of(entry.folder()).toAbsolutePath().normalize().getFileName());
      String name = base;
      for (int n = 2; !taken.add(name); n++) {
        name = base + "-" + n;
      }
      Path folder = entries.size() == 1 ? out : out.resolve(name);
      kept.add(assessment, folder);
      notes.add("the failed probes of " + entry.folder() + " are in " + folder);
    }
    kept.write();
    notes.forEach(terminal::note);
  }
}
