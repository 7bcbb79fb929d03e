package timeslice.ui.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import timeslice.scenario.SafeSave;
import timeslice.scenario.ScenarioFile;
import timeslice.scenario.TextFile;
import timeslice.simulation.Input;

/** Saves the scenario and its library, and asks before it drops or replaces anything. */
record Saver(
    Document document, Disk disk, Dialogs dialogs, Messages messages, Preferences preferences) {
  /** Returns whether all is saved. */
  boolean save() {
    Path file = document.file();
    return file == null ? saveAs() : saveTo(file);
  }

  boolean saveAs() {
    String name = document.name().endsWith(".json") ? document.name() : Input.DEFAULT_FILE;
    Path file = dialogs.chooseTarget("Save the scenario", name, document.file());
    return file != null && saveTo(file.toAbsolutePath());
  }

  private boolean saveTo(Path file) {
    boolean inPlace = file.equals(document.file());
    boolean codeAlone =
        inPlace && document.codeChanged() && !document.draftChanged() && Stamp.of(file).exists();
    if (inPlace && !codeAlone) {
      if (!mayOverwrite(disk.scenario)) {
        return false;
      }
      int answer =
          disk.hasComments
              ? disk.ask(
                  "Saving drops the comments in " + document.name() + ".",
                  "To keep them, save under another name.",
                  "Save without comments",
                  "Save as…",
                  "Cancel")
              : 0;
      if (answer != 0) {
        return answer == 1 && saveAs();
      }
    }
    if (!saveLibrary(file)) {
      return false;
    }
    if (!codeAlone || document.draftChanged()) {
      if (!write(file, ScenarioFile.format(document.draft()).getBytes(UTF_8))) {
        return false;
      }
      disk.hasComments = false;
      disk.scenario = Stamp.of(file);
      document.draftSaved(file);
    }
    preferences.addRecent(file);
    messages.error().set("");
    messages.tell(
        "Saved "
            + file
            + (document.usesBuiltIn() ? "." : ", with " + document.source().name() + "."));
    return true;
  }

  /** Makes sure that the scenario, saved as this file, finds the library that it has now. */
  private boolean saveLibrary(Path scenario) {
    Source source = document.source();
    Path target = ScenarioFile.libraryOf(document.draft(), scenario);
    boolean inPlace = target != null && target.equals(source.file());
    if (document.usesBuiltIn()
        || (!document.codeChanged() && (inPlace || !source.failure().isEmpty()))) {
      return true;
    }
    if (!inPlace) {
      target = freeName(scenario.resolveSibling(source.name()));
    } else if (!mayOverwrite(disk.library)) {
      return false;
    }
    Path library = requireNonNull(target);
    TextFile text = source.text().withText(document.code());
    if (!write(library, text.bytes())) {
      return false;
    }
    String name = String.valueOf(library.getFileName());
    disk.library = Stamp.of(library);
    document.librarySaved(new Source(name, library, text, ""));
    if (!library.equals(ScenarioFile.libraryOf(document.draft(), scenario))) {
      document.edit(document.draft().withLibrary(name));
    }
    return true;
  }

  /** Another library of that name may be in the folder already. */
  private Path freeName(Path wanted) {
    Path library = wanted;
    for (int copy = 2;
        Files.exists(library) && !Source.read(library).text().text().equals(document.code());
        copy++) {
      library =
          wanted.resolveSibling(
              String.valueOf(wanted.getFileName()).replaceFirst("(\\.c)?$", "_" + copy + ".c"));
    }
    return library;
  }

  private boolean mayOverwrite(Stamp known) {
    Stamp present = Stamp.of(known.file());
    return !present.exists()
        || present.equals(known)
        || disk.ask(
                known.file() + " was changed by another program.",
                "Saving replaces those changes with yours.",
                "Replace",
                "Cancel")
            == 0;
  }

  private boolean write(Path file, byte[] bytes) {
    try {
      SafeSave.write(file, bytes);
      return true;
    } catch (IOException e) {
      messages.cannotWrite(file, e);
      return false;
    }
  }
}
