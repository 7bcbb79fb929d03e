package timeslice.ui.model.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import timeslice.scenario.Draft;
import timeslice.scenario.Libraries;
import timeslice.scenario.file.FileBytes;
import timeslice.scenario.problem.BadFile;
import timeslice.scenario.problem.FileLimits;
import timeslice.setting.Key;
import timeslice.simulation.load.Input;
import timeslice.ui.model.document.Document;
import timeslice.ui.model.document.EditState;
import timeslice.ui.model.document.EditedFile;
import timeslice.ui.model.document.StoredScenario;
import timeslice.ui.model.document.StoredSource;
import timeslice.ui.model.service.Messages;

/** Saves a program as C, and what C cannot hold in a scenario beside it. */
record ProgramSaver(Document document, Disk disk, Messages messages, Saver saver) {
  /** Whether Program names all code that has no file yet. If not, shows an error. */
  boolean namesAllNewCode() {
    for (EditedFile code : document.work().files()) {
      if (code.source().file() == null
          && code.changed()
          && !document.names(code)
          && !FileNames.has(code.path(), "h")
          && document.projectFolder() == null) {
        messages
            .error()
            .set(
                "Not saved, since Program no longer names your code. Put %s back there. You pick the file's name when you save."
                    .formatted(code.name()));
        return false;
      }
    }
    return true;
  }

  /** Returns whether all is saved. */
  boolean save() {
    StoredScenario stored = document.stored();
    Path folder = document.projectFolder();
    if (folder != null) {
      return stored == null ? saveProject(folder) : saver.save();
    }
    ProgramParts parts = ProgramParts.of(document);
    if (parts == null) {
      return saver.save();
    }
    // A file that was added to a saved program has its place already.
    if (parts.main().source().file() == null
        || parts.files().get(0).source().file() == null
        || (stored != null && FileNames.isCode(stored.file()))) {
      return saveAs();
    }
    boolean plain =
        document
            .scenario()
            .equals(
                Draft.ofProgram(List.of(Libraries.nameFrom(document.base(), parts.main().path()))));
    if (document.draftChanged() && stored == null && !plain) {
      return saveWithNewScenario(parts.main().path());
    }
    if (stored != null
        && (document.draftChanged() || document.codeChanged() || !Files.exists(stored.file()))) {
      return saver.save();
    }
    List<String> names =
        parts.files().stream().filter(EditedFile::changed).map(code -> code.name()).toList();
    if (!saver.saveFilesInPlace()) {
      return false;
    }
    if (document.draftChanged()) {
      // Only the name of its one C file has changed.
      document.saved(parts.main().name(), document.base(), step -> step);
      saver.done(parts.main().path(), "Saved " + parts.main().name() + ".");
      return true;
    }
    messages.error().set("");
    messages.tell(
        "Saved "
            + (names.isEmpty() ? parts.main().source().name() : FileNames.listed(names))
            + ".");
    return true;
  }

  /**
   * A project's settings get a scenario of their own, since its program reads init_threads.json.
   */
  private boolean saveProject(Path folder) {
    if (document.draftChanged()) {
      Path scenario = FileNames.free(folder.resolve(Saver.PROJECT_SCENARIO), taken -> false);
      if (!saver.saveTo(scenario, "")) {
        return false;
      }
      messages
          .note()
          .set(
              "The scenario %s keeps the project's %s, so open that file next time."
                  .formatted(scenario.getFileName(), settings(document.scenario())));
      return true;
    }
    return saver.saveCodeAlone();
  }

  private boolean saveWithNewScenario(Path main) {
    Path scenario = document.base().resolveSibling(FileNames.stem(main) + ".json");
    String loaded = Disk.fingerprint(scenario);
    Path spare = FileNames.free(scenario, taken -> false);
    if (!spare.equals(scenario)) {
      int answer =
          disk.ask(
              "Replace " + scenario.getFileName() + "?",
              "A C file cannot hold the program's %s. Keep both saves the scenario as %s."
                  .formatted(settings(document.scenario()), spare.getFileName()),
              "Replace",
              "Keep both",
              "Cancel");
      if (answer == 2) {
        return false;
      }
      scenario = answer == 0 ? scenario : spare;
    }
    if (!saver.saveTo(scenario, loaded)) {
      return false;
    }
    messages.note().set(noteOfScenario(main, scenario));
    return true;
  }

  boolean saveAs() {
    ProgramParts parts = ProgramParts.of(document);
    if (parts == null || document.projectFolder() != null) {
      return saver.saveAs();
    }
    StoredSource own = parts.main().source();
    Path chosen =
        disk.chooseTarget("Save the program", parts.main().name(), own.file()).orElse(null);
    if (chosen == null) {
      return false;
    }
    boolean isScenario = FileNames.has(chosen, "json");
    Path main =
        isScenario
            ? FileNames.withExtension(chosen, "c")
            : FileActions.isC(chosen) ? chosen : chosen.resolveSibling(chosen.getFileName() + ".c");
    ProgramCopy copy = ProgramCopy.plan(parts, document.scenario(), document.base(), main);
    if (!copy.fault().isEmpty()) {
      messages.error().set("Not saved, since " + copy.fault() + ". Choose another name or folder.");
      return false;
    }
    Draft draft = copy.moved(document.scenario());
    boolean plain =
        document.stored() == null
            && draft.equals(Draft.ofProgram(List.of(Libraries.nameFrom(main, main))));
    return write(
        copy, chosen, isScenario ? chosen : plain ? null : FileNames.withExtension(main, "json"));
  }

  private boolean write(ProgramCopy copy, Path chosen, @Nullable Path scenario) {
    Path main = copy.main();
    Map<Path, byte[]> files = new LinkedHashMap<>();
    Map<Path, EditedFile> copies = new HashMap<>();
    List<String> shared = new ArrayList<>();
    for (EditedFile code : copy.parts().files()) {
      Path place = copy.placeOf(code.path());
      boolean stays = code.source().file() != null && FileNames.same(place, code.path());
      if (stays && !place.equals(main)) {
        shared.add(Libraries.nameFrom(main, place));
      }
      if (!stays || place.equals(main) || code.changed() || !Files.exists(place)) {
        StoredSource saved = code.source().savedAs(place, code.text());
        files.put(place, saved.text().bytes());
        copies.put(code.path(), new EditedFile(place, saved));
      } else {
        copies.put(code.path(), new EditedFile(place, code.source()));
      }
    }
    StoredScenario stored =
        scenario == null ? null : saver.prepare(scenario, copy.moved(copy.draft()));
    if ((scenario != null && stored == null) || !addData(copy, files)) {
      return false;
    }
    if (stored != null) {
      files.put(stored.file(), stored.parsed().original().bytes);
    }
    if (!disk.writeAll(files, chosen)) {
      return false;
    }
    if (stored == null) {
      document.saved(
          String.valueOf(main.getFileName()),
          main.resolveSibling(Input.DEFAULT_FILE),
          step -> moved(step, copy, copies));
    } else {
      document.saved(stored, document.source(), step -> moved(step, copy, copies));
    }
    saver.done(scenario == null ? main : scenario, "Saved " + main + ".");
    String sharing =
        shared.isEmpty() || FileNames.same(main, copy.parts().main().path())
            ? ""
            : " This copy shares " + FileNames.listed(shared) + " with the original.";
    messages
        .note()
        .set(((scenario == null ? "" : noteOfScenario(main, scenario)) + sharing).strip());
    return true;
  }

  private boolean addData(ProgramCopy copy, Map<Path, byte[]> files) {
    try {
      for (Path data : copy.parts().data()) {
        Path place = copy.placeOfData(data);
        if (!FileNames.same(place, data)) {
          files.put(place, FileBytes.read(data, FileLimits.SCENARIO_MEGABYTES).bytes);
        }
      }
      return true;
    } catch (BadFile e) {
      messages.error().set("Not saved, since a data file cannot be copied: " + e.getMessage());
      return false;
    }
  }

  /** A step of the history keeps its own texts, which now belong to the copy's files. */
  private static EditState moved(EditState step, ProgramCopy copy, Map<Path, EditedFile> copies) {
    Map<Path, EditedFile> files = new LinkedHashMap<>();
    for (EditedFile code : step.files()) {
      EditedFile same = copies.get(code.path());
      if (same != null) {
        files.put(code.path(), same.with(code.text()));
        continue;
      }
      // The file had another name at this step.
      copy.parts().files().stream()
          .filter(now -> now.source().equals(code.source()))
          .findFirst()
          .map(now -> copies.get(now.path()))
          .ifPresent(
              saved ->
                  files.put(
                      code.path(),
                      new EditedFile(
                          saved.path().resolveSibling(code.name()), saved.source(), code.text())));
    }
    Draft draft =
        step.draft()
            .withPaths(
                name -> {
                  EditedFile file = files.get(copy.pathOf(name));
                  return Libraries.nameFrom(
                      copy.main(), file != null ? file.path() : copy.placeOf(copy.pathOf(name)));
                });
    return new EditState(draft, step.source(), step.code(), List.copyOf(files.values()));
  }

  private String noteOfScenario(Path main, Path scenario) {
    return "The code is in %s. The scenario %s keeps its %s, so open that file next time."
        .formatted(main.getFileName(), scenario.getFileName(), settings(document.scenario()));
  }

  private static String settings(Draft draft) {
    List<String> kinds = new ArrayList<>();
    Draft rest = draft;
    if (draft.program().files().size() > 1) {
      kinds.add("list of files");
    }
    List<Key> keys = List.of(Key.ARGUMENTS, Key.INPUT, Key.SCHEDULE);
    List<String> words = List.of("arguments", "input", "schedule");
    for (int i = 0; i < keys.size(); i++) {
      if (draft.top().find(keys.get(i)) != null) {
        kinds.add(words.get(i));
        rest = rest.withTop(keys.get(i), "");
      }
    }
    if (kinds.isEmpty() || !rest.equals(Draft.ofProgram(draft.program().files()))) {
      kinds.add("settings");
    }
    return FileNames.listed(kinds);
  }
}
