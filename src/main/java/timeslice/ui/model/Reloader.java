package timeslice.ui.model;

import java.nio.file.Path;
import java.util.Objects;
import timeslice.scenario.BadFile;
import timeslice.scenario.Key;
import timeslice.scenario.ScenarioFile;

/** Follows what other editors do to the scenario and its library. */
record Reloader(Document document, Disk disk, Messages messages) {
  void look() {
    Path file = document.file();
    if (disk.asking()) {
      return;
    }
    Stamp scenario = Stamp.of(file);
    if (file != null
        && scenario.exists()
        && !scenario.equals(disk.scenario)
        && !scenario.equals(disk.unreadable)) {
      reloadScenario(file, scenario);
    }
    Source source = document.source();
    Path wanted = file == null ? source.file() : ScenarioFile.libraryOf(document.draft(), file);
    Stamp library = Stamp.of(wanted);
    // An editor may remove a file for a moment as it saves, so a missing one changes nothing.
    if (library.exists() && !library.equals(disk.library)) {
      disk.library = library;
      reloadLibrary(Source.read(wanted));
    }
  }

  private void reloadScenario(Path file, Stamp stamp) {
    try {
      ScenarioFile.Parsed parsed = ScenarioFile.read(file);
      disk.scenario = stamp;
      disk.hasComments = parsed.hasComments();
      if (!document.draftChanged() || mayReload(document.name())) {
        messages.error().set("");
        boolean wasNamed = !document.draft().top().get(Key.LIBRARY).isEmpty();
        document.reload(parsed.draft());
        Path library = ScenarioFile.libraryOf(parsed.draft(), file);
        if (wasNamed && !Stamp.of(library).exists() && !document.codeChanged()) {
          disk.library = Stamp.of(library);
          document.useLibrary(parsed.draft(), Source.read(library));
        }
        messages.tell("Reloaded " + document.name() + ", which another program changed.");
      }
    } catch (BadFile e) {
      // The old stamp stays, so that Save asks before it replaces that file.
      disk.unreadable = stamp;
      messages.error().set(e.getMessage());
    }
  }

  private void reloadLibrary(Source library) {
    if (document.codeChanged() && !mayReload(library.name())) {
      document.librarySaved(library);
      return;
    }
    if (Objects.equals(library.file(), document.source().file())) {
      document.reload(library);
    } else {
      document.useLibrary(document.draft(), library);
    }
    messages.tell("Loaded " + library.file() + ".");
  }

  private boolean mayReload(String name) {
    return disk.ask(
            name + " was changed by another program.",
            "You have unsaved edits here too.",
            "Reload the file",
            "Keep my edits")
        == 0;
  }
}
