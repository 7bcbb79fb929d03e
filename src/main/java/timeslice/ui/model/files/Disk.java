package timeslice.ui.model.files;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import timeslice.scenario.Libraries;
import timeslice.scenario.file.FileBytes;
import timeslice.scenario.file.SafeSave;
import timeslice.scenario.problem.BadFile;
import timeslice.scenario.problem.FileLimits;
import timeslice.scenario.table.Column;
import timeslice.scenario.table.Sheet;
import timeslice.ui.model.service.Dialogs;
import timeslice.ui.model.service.Messages;

/**
 * The one way in which the document's files are written, and in which the user is asked about them.
 * Unless the user agrees, it replaces only bytes that the window has loaded.
 */
final class Disk {
  private final Dialogs dialogs;
  private final Messages messages;
  private int questions;

  Disk(Dialogs dialogs, Messages messages) {
    this.dialogs = dialogs;
    this.messages = messages;
  }

  /** The window keeps running behind a dialog, but must not change what the dialog asks about. */
  boolean asking() {
    return questions > 0;
  }

  int ask(String question, String details, String... answers) {
    return during(() -> dialogs.ask(question, details, answers));
  }

  /** The chooser itself asks before it gives a file that exists. */
  Optional<Path> chooseTarget(String title, String name, @Nullable Path near) {
    return during(() -> Optional.ofNullable(dialogs.chooseTarget(title, name, near)))
        .map(file -> file.toAbsolutePath().normalize());
  }

  Optional<List<Column>> chooseColumns(Sheet sheet) {
    return during(() -> Optional.ofNullable(dialogs.chooseColumns(sheet)));
  }

  private <T> T during(Supplier<T> dialog) {
    questions++;
    try {
      return dialog.get();
    } finally {
      questions--;
    }
  }

  /**
   * Returns whether the file now holds the bytes.
   *
   * @param loaded the fingerprint of the bytes that may be replaced without asking
   */
  boolean write(Path file, String loaded, byte[] bytes) {
    Set<String> expendable =
        new HashSet<>(List.of("", loaded, new FileBytes("", bytes).fingerprint()));
    // Check again after each answer, since the file may have changed while the dialog was open.
    while (expendable.add(fingerprint(file))) {
      if (ask(
              file + " was changed by another program.",
              "Saving replaces those changes with yours.",
              "Replace",
              "Cancel")
          != 0) {
        return false;
      }
    }
    try {
      SafeSave.write(file, bytes);
      return true;
    } catch (IOException e) {
      messages.cannotWrite(file, e);
      return false;
    }
  }

  /**
   * Writes the files of a copy, once the user has agreed to all that the chooser did not show.
   * Returns whether all are written.
   */
  boolean writeAll(Map<Path, byte[]> files, Path chosen) {
    Map<Path, String> found = new LinkedHashMap<>();
    files.forEach(
        (file, bytes) -> {
          String fingerprint = fingerprint(file);
          if (!fingerprint.equals(new FileBytes("", bytes).fingerprint())) {
            found.put(file, fingerprint);
          }
        });
    Path folder = FileNames.folderOf(chosen);
    List<Path> replaced =
        found.keySet().stream().filter(file -> !file.equals(chosen) && Files.exists(file)).toList();
    List<String> outside =
        found.keySet().stream()
            .filter(file -> !file.startsWith(folder) && !Files.exists(file))
            .map(Path::toString)
            .toList();
    if (!mayReplace(replaced, chosen)
        || (!outside.isEmpty()
            && ask(
                    "Save files outside the folder that you chose?",
                    "The program looks for " + FileNames.listed(outside) + ".",
                    "Save there",
                    "Cancel")
                != 0)) {
      return false;
    }
    for (Map.Entry<Path, String> each : found.entrySet()) {
      Path file = each.getKey();
      try {
        if (Files.isDirectory(folder) && !Files.isDirectory(FileNames.folderOf(file))) {
          Files.createDirectories(FileNames.folderOf(file));
        }
      } catch (IOException e) {
        messages.cannotWrite(file, e);
        return false;
      }
      if (!write(file, each.getValue(), requireNonNull(files.get(file)))) {
        return false;
      }
    }
    return true;
  }

  /** Asks about the files, if there are any, that saving as the chosen one would replace too. */
  boolean mayReplace(List<Path> files, Path chosen) {
    List<String> names = files.stream().map(file -> Libraries.nameFrom(chosen, file)).toList();
    return files.isEmpty()
        || ask(
                "Replace " + FileNames.listed(names) + "?",
                "Saving as %s changes %s too. To leave %s, cancel and choose another name or folder."
                    .formatted(
                        chosen.getFileName(),
                        files.size() == 1 ? "this file" : "these files",
                        files.size() == 1 ? "it as it is" : "them as they are"),
                "Replace",
                "Cancel")
            == 0;
  }

  /** Empty if there is nothing to lose. */
  static String fingerprint(Path file) {
    try {
      return FileBytes.existsAt(file)
          ? FileBytes.read(file, FileLimits.SCENARIO_MEGABYTES).fingerprint()
          : "";
    } catch (BadFile e) {
      return FileStamp.of(file).toString();
    }
  }
}
