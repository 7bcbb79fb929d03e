package timeslice.simulation.load;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import timeslice.scenario.file.FileBytes;
import timeslice.scenario.file.TextFile;
import timeslice.scenario.problem.BadFile;
import timeslice.scenario.problem.Place;
import timeslice.simulation.load.make.Compilation;
import timeslice.simulation.load.make.DryRun;
import timeslice.simulation.load.make.LinkedProgram;
import timeslice.simulation.load.make.MakeBounds;
import timeslice.simulation.load.make.MakeError;
import timeslice.text.Text;

/**
 * The program of a project folder, as its makefile gives it.
 *
 * @param name the name of the program's file, such as simulator
 * @param sources their paths begin as the folder's does
 * @param notes what the user should know about how the sources were chosen
 */
public record Project(Path folder, String name, List<Compilation> sources, List<String> notes) {
  private static final int MOST_NAMES = 12;

  /** Reads the folder's makefile. An empty target stands for the usual one. */
  public static Project read(Path folder, String target) throws BadFile {
    return read(folder, target, new MakeBounds(file -> {}));
  }

  public static Project read(Path folder, String target, MakeBounds bounds) throws BadFile {
    Path makefile = DryRun.makefileIn(folder);
    if (makefile == null) {
      return everyFile(folder, target, "there is no makefile", bounds);
    }
    try {
      DryRun run = new DryRun(makefile, bounds);
      LinkedProgram program = target.isEmpty() ? run.usualProgram() : run.program(target);
      if (program == null) {
        List<String> targets = targets(run);
        throw refusal(
            makefile,
            "there is no target "
                + Text.quote(target)
                + " that links a program"
                + (targets.isEmpty()
                    ? ""
                    : "; use one of " + listed(targets) + Text.didYouMean(target, targets)));
      }
      return new Project(
          folder,
          program.name(),
          program.sources().stream().map(source -> from(folder, source)).toList(),
          List.of());
    } catch (MakeError e) {
      return everyFile(
          folder, target, "the makefile cannot be followed, because " + e.getMessage(), bounds);
    }
  }

  /** The targets of the folder's makefile that link a program; none if it cannot be followed. */
  public static List<String> targets(Path folder) {
    Path makefile = DryRun.makefileIn(folder);
    try {
      return makefile == null
          ? List.of()
          : targets(new DryRun(makefile, new MakeBounds(file -> {})));
    } catch (MakeError e) {
      return List.of();
    }
  }

  private static List<String> targets(DryRun run) throws MakeError {
    List<LinkedProgram> programs = run.programs();
    // One recipe may link several programs, which then go by their own names.
    return programs.stream()
        .map(
            program ->
                programs.stream().filter(other -> other.target().equals(program.target())).count()
                        > 1
                    ? program.name()
                    : program.target())
        .distinct()
        .toList();
  }

  public List<Path> files() {
    return sources.stream().map(Compilation::file).toList();
  }

  /** Gives the file the shortest name that starts at the folder, for the sake of messages. */
  private static Compilation from(Path folder, Compilation source) {
    Path root = folder.toAbsolutePath().normalize();
    UnaryOperator<Path> near =
        path ->
            Objects.equals(root.getRoot(), path.getRoot())
                ? folder.resolve(root.relativize(path)).normalize()
                : path;
    return new Compilation(
        near.apply(source.file()),
        source.includes().stream().map(near).toList(),
        source.options(),
        source.inArchive());
  }

  /** A target picks one of the files that have a main, and the others are left out. */
  private static Project everyFile(Path folder, String target, String why, MakeBounds bounds)
      throws BadFile {
    List<Path> files = new ArrayList<>(list(folder, Project::isSource));
    if (files.isEmpty()) {
      List<String> inner =
          list(folder, Project::mayBeProject).stream().map(Path::toString).toList();
      throw refusal(
          folder,
          why
              + ", and the folder has no .c file"
              + (inner.isEmpty() ? "" : "; name a folder inside it instead: " + listed(inner)));
    }
    List<Path> mains = new ArrayList<>();
    for (Path file : files) {
      bounds.reads().accept(file);
      if (ProgramFiles.MAIN.matcher(TextFile.readLibrary(file).text()).find()) {
        mains.add(file);
      }
    }
    List<String> names =
        mains.stream()
            .map(file -> String.valueOf(file.getFileName()).replaceFirst("\\.c$", ""))
            .toList();
    String taken = "; every .c file in the folder is taken";
    if (names.size() > 1 && names.contains(target)) {
      mains.remove(names.indexOf(target));
      files.removeAll(mains);
      taken = "; " + target + ".c is taken, with every .c file that has no main";
    } else if (names.size() > 1) {
      taken += ", but several have a main, so pick one with --target: " + listed(names);
    } else if (!target.isEmpty() && !names.contains(target)) {
      taken += ", and the target " + Text.quote(target) + " is ignored";
    }
    return new Project(
        folder,
        names.contains(target) ? target : names.isEmpty() ? "a.out" : names.get(0),
        files.stream()
            .map(file -> new Compilation(file, List.of(folder), List.of(), false))
            .toList(),
        List.of(why + taken));
  }

  private static boolean isSource(Path file) {
    return file.toString().endsWith(".c") && FileBytes.existsAt(file);
  }

  private static boolean mayBeProject(Path folder) {
    try {
      return DryRun.makefileIn(folder) != null || !list(folder, Project::isSource).isEmpty();
    } catch (BadFile e) {
      return false;
    }
  }

  private static List<Path> list(Path folder, Predicate<Path> wanted) throws BadFile {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> !String.valueOf(file.getFileName()).startsWith("."))
          .filter(wanted)
          .sorted()
          .toList();
    } catch (IOException | UncheckedIOException e) {
      throw refusal(folder, "this folder cannot be read");
    }
  }

  private static String listed(List<String> names) {
    return String.join(", ", names.subList(0, Math.min(names.size(), MOST_NAMES)))
        + (names.size() > MOST_NAMES ? " and " + (names.size() - MOST_NAMES) + " more" : "");
  }

  private static BadFile refusal(Path file, String why) {
    return new BadFile(file.toString().isEmpty() ? "." : file.toString(), Place.START, why);
  }
}
