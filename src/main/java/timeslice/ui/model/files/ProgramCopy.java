package timeslice.ui.model.files;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import timeslice.scenario.Draft;
import timeslice.scenario.Libraries;
import timeslice.simulation.load.ProgramFiles;
import timeslice.ui.model.document.EditedFile;
import timeslice.ui.model.files.ProgramParts.Inclusion;

/**
 * Where each file of a program goes when it is saved under another name. Only the file with main is
 * renamed, so no #include has to change.
 *
 * @param base what the original's paths are from
 * @param main the new name of the file with main
 * @param gathers whether the files from outside main's folder come into the new one; if not, each
 *     lies as far from main as it did
 */
record ProgramCopy(ProgramParts parts, Draft draft, Path base, Path main, boolean gathers) {
  /** Keeps to the chosen folder, unless the program would not find its headers there. */
  static ProgramCopy plan(ProgramParts parts, Draft draft, Path base, Path main) {
    ProgramCopy gathered = new ProgramCopy(parts, draft, base, main, true);
    return !gathered.inSameFolder() && gathered.fault().isEmpty()
        ? gathered
        : new ProgramCopy(parts, draft, base, main, false);
  }

  private Path oldFolder() {
    return FileNames.folderOf(parts.main().path());
  }

  private boolean inSameFolder() {
    return FileNames.same(oldFolder(), FileNames.folderOf(main));
  }

  /** A file that is not part of the program, or is included by its full path, is not moved. */
  Path placeOf(Path path) {
    if (path.equals(parts.main().path())) {
      return main;
    }
    boolean copied =
        parts.files().stream().anyMatch(code -> code.path().startsWith(path))
            && parts.inclusions().stream()
                .noneMatch(each -> each.header().equals(path) && isFullPath(each.name()));
    Path from = gathers && !path.startsWith(oldFolder()) ? commonFolder() : oldFolder();
    return copied && (path.startsWith(from) || (!gathers && sameDrive(path)))
        ? FileNames.folderOf(main).resolve(from.relativize(path)).normalize()
        : path;
  }

  private static boolean isFullPath(String name) {
    return name.matches("(?s)([A-Za-z]:)?[/\\\\].*");
  }

  private boolean sameDrive(Path path) {
    return oldFolder().startsWith(path.getRoot());
  }

  private Path commonFolder() {
    Path folder = oldFolder();
    for (EditedFile code : parts.files()) {
      while (sameDrive(code.path()) && !code.path().startsWith(folder)) {
        folder = FileNames.folderOf(folder);
      }
    }
    return folder;
  }

  /** A data file lies in the folder that fopen reads. */
  Path placeOfData(Path file) {
    Path first = pathOf(draft.program().files().get(0));
    Path from = ProgramParts.dataFolder(base, first, parts.main().path());
    return ProgramParts.dataFolder(main, placeOf(first), main)
        .resolve(from.relativize(file))
        .normalize();
  }

  Path pathOf(String name) {
    return Libraries.beside(base, name).toAbsolutePath().normalize();
  }

  /** With its paths from the new folder. */
  Draft moved(Draft step) {
    return step.withPaths(name -> Libraries.nameFrom(main, placeOf(pathOf(name))));
  }

  /** Why this copy would not be the same program; empty if it would. */
  String fault() {
    Map<Path, String> texts = new HashMap<>();
    Set<Path> taken = new HashSet<>(parts.data().stream().map(this::placeOfData).toList());
    for (EditedFile code : parts.files()) {
      Path place = placeOf(code.path());
      if (!taken.add(place) || (!code.equals(parts.main()) && FileNames.same(code.path(), main))) {
        return place.getFileName() + " is another file of this program";
      }
      texts.put(place, code.text());
    }
    ProgramFiles finder = new ProgramFiles(moved(draft).program(), main, texts).withShortNames();
    for (Inclusion each : parts.inclusions()) {
      Path found = finder.header(placeOf(each.from()), each.name(), each.quoted());
      if (!placeOf(each.header()).equals(found)) {
        return each.from().getFileName() + " would no longer find its " + each.name();
      }
    }
    return "";
  }
}
