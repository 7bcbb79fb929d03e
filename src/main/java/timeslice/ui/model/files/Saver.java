package timeslice.ui.model.files;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import timeslice.scenario.Draft;
import timeslice.scenario.Libraries;
import timeslice.scenario.file.FileBytes;
import timeslice.scenario.json.ScenarioFile;
import timeslice.scenario.problem.BadFile;
import timeslice.scenario.problem.Problem;
import timeslice.simulation.load.Input;
import timeslice.ui.model.document.Document;
import timeslice.ui.model.document.EditState;
import timeslice.ui.model.document.EditedFile;
import timeslice.ui.model.document.StoredScenario;
import timeslice.ui.model.document.StoredSource;
import timeslice.ui.model.service.Messages;
import timeslice.ui.model.service.Preferences;

/** Saves the scenario, and the C code that it names. */
record Saver(Document document, Disk disk, Messages messages, Preferences preferences) {
  /** Returns whether all is saved. */
  boolean save() {
    StoredScenario stored = document.stored();
    return (stored == null || FileNames.isCode(stored.file()))
        ? saveAs()
        : saveTo(stored.file(), stored.loaded());
  }

  boolean saveAs() {
    String name =
        document.name().contains(".")
            ? document.name().replaceFirst("\\.\\w+$", ".json")
            : Input.DEFAULT_FILE;
    Path file = disk.chooseTarget("Save the scenario", name, document.file()).orElse(null);
    if (file == null) {
      return false;
    }
    String loaded = Disk.fingerprint(file);
    Stream<Path> library =
        Stream.ofNullable(document.source().file())
            .filter(own -> document.codeChanged() && file.equals(document.file()));
    Stream<Path> left =
        document.work().files().stream().filter(EditedFile::changed).map(EditedFile::path);
    return mayHoldScenario(file)
        && disk.mayReplace(Stream.concat(library, left).filter(Files::exists).toList(), file)
        && saveTo(file, loaded);
  }

  private boolean mayHoldScenario(Path file) {
    Path library = document.source().file();
    if (FileNames.isCode(file) || (library != null && FileNames.same(file, library))) {
      messages
          .error()
          .set(
              "Not saved, since "
                  + file.getFileName()
                  + " is a name for C code. Give the scenario a name that ends in .json.");
      return false;
    }
    return true;
  }

  /** The fingerprint is of the bytes that may be replaced without asking. */
  boolean saveTo(Path file, String loaded) {
    boolean codeAlone =
        file.equals(document.file())
            && document.codeChanged()
            && !document.draftChanged()
            && Files.exists(file);
    StoredSource library = saveLibrary(file);
    if (library == null || !saveFilesInPlace()) {
      return false;
    }
    UnaryOperator<EditState> moved =
        FileNames.folderOf(file).equals(FileNames.folderOf(document.base()))
            ? step -> step
            : step ->
                step.with(
                    step.draft()
                        .withPaths(name -> Libraries.nameFrom(file, document.pathOf(name))));
    Draft draft = moved.apply(document.work()).draft();
    draft = library.failure().isEmpty() ? library.namedIn(draft, file) : draft;
    if (codeAlone && draft.equals(document.draft())) {
      document.saved(library);
    } else {
      StoredScenario saved = prepare(file, draft);
      if (saved == null || !disk.write(file, loaded, saved.parsed().original().bytes)) {
        return false;
      }
      document.saved(saved, library, moved);
    }
    done(file, "Saved " + file + (document.usesBuiltIn() ? "." : ", with " + library.name() + "."));
    return true;
  }

  /** The work can now be opened from this file. */
  void done(Path file, String message) {
    preferences.addRecent(file);
    List<Problem> errors = document.review().checked().errors();
    messages
        .error()
        .set(
            errors.isEmpty()
                ? ""
                : "Saved, but it cannot run until this is fixed: "
                    + errors.get(0).format(document.name()));
    messages.tell(message);
  }

  /** Writes each file of the program that is edited, or that has been deleted. */
  boolean saveFilesInPlace() {
    for (EditedFile code : document.work().files()) {
      boolean used = document.names(code) || FileNames.has(code.path(), "h");
      if (code.changed() || (used && !Files.exists(code.path()))) {
        StoredSource saved = write(code.path(), code.source().loaded(), code.source(), code.text());
        if (saved == null) {
          return false;
        }
        document.reload(new EditedFile(code.path(), saved));
      }
    }
    return true;
  }

  /** What the scenario's file is to hold. Null if it must not be written. */
  @Nullable StoredScenario prepare(Path file, Draft draft) {
    if (!mayHoldScenario(file)) {
      return null;
    }
    StoredScenario old = document.stored();
    try {
      ScenarioFile.Rewritten text = ScenarioFile.rewrite(draft, old == null ? null : old.parsed());
      // Never replace a file with text that could not be opened again.
      StoredScenario saved =
          new StoredScenario(
              file, ScenarioFile.parse(new FileBytes(file.toString(), text.bytes())));
      boolean refused =
          text.dropsComments()
              && file.equals(document.file())
              && disk.ask(
                      "Saving drops a comment in " + document.name() + ".",
                      "The comment belongs to something that you have removed.",
                      "Save without it",
                      "Cancel")
                  != 0;
      return refused ? null : saved;
    } catch (BadFile e) {
      messages.error().set("Not saved, since it would not open again: " + e.getMessage());
      return null;
    }
  }

  /** Returns the library as the scenario, saved as this file, will find it; null on a failure. */
  private @Nullable StoredSource saveLibrary(Path scenario) {
    StoredSource source = document.source();
    boolean own = source.file() != null && scenario.equals(document.file());
    boolean found = source.file() != null && source.isAt(Libraries.of(document.draft(), scenario));
    if (document.usesBuiltIn()
        || (!document.codeChanged() && (own || found || !source.failure().isEmpty()))) {
      return source;
    }
    if (!own) {
      return copyBeside(scenario, source, document.code());
    }
    StoredSource saved =
        write(requireNonNull(source.file()), source.loaded(), source, document.code());
    if (saved != null) {
      document.saved(saved);
    }
    return saved;
  }

  /** Another library of that name may be in the folder already. */
  private @Nullable StoredSource copyBeside(Path scenario, StoredSource source, String code) {
    Path wanted = scenario.resolveSibling(source.name());
    String fingerprint = source.savedAs(wanted, code).loaded();
    return write(
        FileNames.free(wanted, taken -> Disk.fingerprint(taken).equals(fingerprint)),
        "",
        source,
        code);
  }

  /** Null on a failure. */
  private @Nullable StoredSource write(Path file, String loaded, StoredSource source, String code) {
    StoredSource saved = source.savedAs(file, code);
    return disk.write(file, loaded, saved.text().bytes()) ? saved : null;
  }
}
