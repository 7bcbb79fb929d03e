package timeslice.ui.homework;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import timeslice.homework.Assessment;
import timeslice.homework.Checker;
import timeslice.homework.build.NotBuilt;
import timeslice.homework.machine.NotCompiled;
import timeslice.homework.probe.LibraryText;
import timeslice.homework.submission.ShortNames;
import timeslice.homework.submission.Submission;
import timeslice.homework.submission.Submissions;
import timeslice.kernel.event.SourceLine;
import timeslice.scenario.Libraries;
import timeslice.simulation.Progress;
import timeslice.ui.model.document.StoredSource;

/**
 * What one check in the window gave.
 *
 * @param projects all that the folder or the zip holds
 * @param index which of them was checked
 * @param assessment null if the project could not be checked
 * @param refusal why it could not; else empty
 * @param notCompiled whether gcc may be able to build what the machine refused
 * @param lines the text of each line that was named
 */
record CheckReport(
    List<Submission> projects,
    int index,
    List<String> notes,
    @Nullable Assessment assessment,
    String refusal,
    boolean notCompiled,
    Map<SourceLine, String> lines) {
  /** It leaves nothing unpacked. The edits stand in for the files that they name. */
  static CheckReport of(
      Path given, int wanted, Checker checker, Map<Path, String> edits, Progress progress)
      throws InterruptedException {
    try (Submissions submissions = new Submissions()) {
      submissions.add(given.toString());
      List<Submission> all = submissions.all();
      int index = Math.min(wanted, all.size() - 1);
      Submission project = all.get(index);
      List<String> notes = new ArrayList<>();
      submissions.notes().forEach(note -> notes.add(note + "."));
      if (project.refusal() != null) {
        return new CheckReport(all, index, notes, null, project.refusal(), false, Map.of());
      }
      try {
        Assessment found = checker.check(project.folder(), edits, false, progress);
        notes.addAll(found.notes());
        return new CheckReport(
            all, index, notes, found, "", false, linesOf(found, project.folder(), edits));
      } catch (NotBuilt e) {
        return new CheckReport(
            all,
            index,
            notes,
            null,
            String.valueOf(e.getMessage()),
            e instanceof NotCompiled && !project.zipped(),
            Map.of());
      }
    }
  }

  private static Map<SourceLine, String> linesOf(
      Assessment found, Path folder, Map<Path, String> edits) {
    Map<SourceLine, String> lines = new HashMap<>();
    for (CheckRow row : CheckRow.allOf(found)) {
      SourceLine place = row.ownLine();
      if (place != null && !lines.containsKey(place)) {
        Path file =
            Libraries.beside(folder.resolve(LibraryText.FILE), place.file())
                .toAbsolutePath()
                .normalize();
        String text =
            edits.containsKey(file) ? edits.get(file) : StoredSource.read(file).text().text();
        lines.put(
            place, text.lines().skip(Math.max(0, place.line() - 1)).findFirst().orElse("").strip());
      }
    }
    return lines;
  }

  Submission project() {
    return projects.get(index);
  }

  /** Copies a zip's project into a new folder inside this one, and returns that folder. */
  Path unpackInto(Path parent) throws IOException {
    try (Submissions submissions = new Submissions()) {
      submissions.add(project().given().toString());
      Path from =
          submissions.all().stream()
              .filter(each -> each.name().equals(project().name()) && each.refusal() == null)
              .findFirst()
              .orElseThrow(() -> new IOException("the zip has changed"))
              .folder();
      String name = ShortNames.files(projects).get(index);
      Path to = parent.resolve(name);
      for (int n = 2; Files.exists(to); n++) {
        to = parent.resolve(name + "-" + n);
      }
      try (Stream<Path> files = Files.walk(from)) {
        for (Path file : files.toList()) {
          Files.copy(file, to.resolve(from.relativize(file)));
        }
      }
      return to;
    }
  }
}
