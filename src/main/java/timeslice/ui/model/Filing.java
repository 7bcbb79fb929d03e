package timeslice.ui.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import timeslice.scenario.BadFile;
import timeslice.scenario.Draft;
import timeslice.scenario.Key;
import timeslice.scenario.SafeSave;
import timeslice.scenario.ScenarioFile;
import timeslice.scenario.TextFile;
import timeslice.simulation.Input;
import timeslice.simulation.Lesson;

/** Opens and saves the document, and follows what other editors do to its files. */
public final class Filing {
  /** A larger file is read off the FX thread. */
  private static final long QUICK_BYTES = 500_000;

  private final Document document;
  private final Dialogs dialogs;
  private final Messages messages;
  private final Preferences preferences;
  private final Background background;
  private Stamp scenarioStamp = Stamp.of(null);
  private Stamp libraryStamp = Stamp.of(null);
  private Stamp unreadable = Stamp.of(null);
  private boolean hasComments;
  private boolean asking;

  Filing(
      Document document,
      Dialogs dialogs,
      Messages messages,
      Preferences preferences,
      Background background) {
    this.document = document;
    this.dialogs = dialogs;
    this.messages = messages;
    this.preferences = preferences;
    this.background = background;
  }

  /** Asks first if there is unsaved work. Returns whether it may be replaced. */
  public boolean mayDiscard() {
    if (!document.unsaved()) {
      return true;
    }
    int answer =
        ask(
            "Save your changes to " + document.name() + "?",
            "They are lost if you do not.",
            "Save",
            "Discard",
            "Cancel");
    return answer == 1 || (answer == 0 && save());
  }

  public void create(String name, Draft draft) {
    if (mayDiscard()) {
      show(name, null, draft, Source.BUILT_IN, false);
    }
  }

  public void open(Lesson lesson) {
    if (mayDiscard()) {
      String library = lesson.draft().top().get(Key.LIBRARY);
      String code = lesson.files().get(library);
      show(
          lesson.fileName(),
          null,
          lesson.draft(),
          code == null ? Source.BUILT_IN : Source.unsaved(library, code),
          false);
    }
  }

  public void open() {
    Path file = dialogs.chooseFile("Open a scenario", "json", document.file());
    if (file != null) {
      open(file);
    }
  }

  /** A file that cannot be opened leaves the present work as it is. */
  public void open(Path file) {
    if (!mayDiscard()) {
      return;
    }
    if (Stamp.of(file).size() <= QUICK_BYTES) {
      read(file).run();
    } else {
      background.run("Opening " + file.getFileName(), () -> read(file));
    }
  }

  /** Reads on any thread, and returns what remains to be done on the FX thread. */
  Runnable read(Path file) {
    try {
      ScenarioFile.Parsed parsed = ScenarioFile.read(file);
      Path absolute = file.toAbsolutePath();
      Source library = Source.read(ScenarioFile.libraryOf(parsed.draft(), absolute));
      return () -> {
        show(
            String.valueOf(file.getFileName()),
            absolute,
            parsed.draft(),
            library,
            parsed.hasComments());
        preferences.addRecent(absolute);
      };
    } catch (BadFile e) {
      return () -> messages.error().set(e.getMessage());
    }
  }

  void show(String name, @Nullable Path file, Draft draft, Source library, boolean commented) {
    messages.error().set("");
    hasComments = commented;
    scenarioStamp = Stamp.of(file);
    libraryStamp = Stamp.of(library.file());
    document.open(name, file, draft, library);
  }

  public void chooseLibrary() {
    Path library = dialogs.chooseFile("Choose a library", "c", document.file());
    if (library != null) {
      useLibrary(library);
    }
  }

  public void useLibrary(Path chosen) {
    if (document.codeChanged()
        && ask(
                "Discard your changes to the library?",
                "They have not been saved.",
                "Discard",
                "Cancel")
            != 0) {
      return;
    }
    Path library = chosen.toAbsolutePath().normalize();
    Path file = document.file();
    boolean near = file != null && library.startsWith(folder(file));
    Draft draft = withLibrary(document.draft(), "");
    if (!library.equals(ScenarioFile.libraryOf(draft, file))) {
      draft =
          withLibrary(
              draft,
              near
                  ? folder(requireNonNull(file)).relativize(library).toString()
                  : library.toString());
    }
    libraryStamp = Stamp.of(library);
    document.useLibrary(draft, Source.read(library));
  }

  private static Path folder(Path file) {
    return file.resolveSibling(".").normalize();
  }

  private static Draft withLibrary(Draft draft, String name) {
    return draft.withTop(draft.top().with(Key.LIBRARY, name.replace('\\', '/')));
  }

  /** Returns whether all is saved. */
  public boolean save() {
    Path file = document.file();
    return file == null ? saveAs() : saveTo(file);
  }

  public boolean saveAs() {
    String name = document.name().endsWith(".json") ? document.name() : Input.DEFAULT_FILE;
    Path file = dialogs.chooseTarget("Save the scenario", name, document.file());
    return file != null && saveTo(file.toAbsolutePath());
  }

  private boolean saveTo(Path file) {
    boolean inPlace = file.equals(document.file());
    boolean codeAlone =
        inPlace && document.codeChanged() && !document.draftChanged() && Stamp.of(file).exists();
    if (inPlace && !codeAlone) {
      if (!mayOverwrite(scenarioStamp)) {
        return false;
      }
      int answer =
          hasComments
              ? ask(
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
      hasComments = false;
      scenarioStamp = Stamp.of(file);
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
    } else if (!mayOverwrite(libraryStamp)) {
      return false;
    }
    Path library = requireNonNull(target);
    TextFile text = source.text().withText(document.code());
    if (!write(library, text.bytes())) {
      return false;
    }
    String name = String.valueOf(library.getFileName());
    libraryStamp = Stamp.of(library);
    document.librarySaved(new Source(name, library, text, ""));
    if (!library.equals(ScenarioFile.libraryOf(document.draft(), scenario))) {
      document.edit(withLibrary(document.draft(), name));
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
        || ask(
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

  /** Reloads what another editor has changed, asking first if that would replace unsaved edits. */
  public void lookForChanges() {
    Path file = document.file();
    if (asking) {
      return;
    }
    Stamp scenario = Stamp.of(file);
    if (file != null
        && scenario.exists()
        && !scenario.equals(scenarioStamp)
        && !scenario.equals(unreadable)) {
      reloadScenario(file, scenario);
    }
    Source source = document.source();
    Path wanted = file == null ? source.file() : ScenarioFile.libraryOf(document.draft(), file);
    Stamp library = Stamp.of(wanted);
    // An editor may remove a file for a moment as it saves, so a missing one changes nothing.
    if (library.exists() && !library.equals(libraryStamp)) {
      libraryStamp = library;
      reloadLibrary(Source.read(wanted));
    }
  }

  private void reloadScenario(Path file, Stamp stamp) {
    try {
      ScenarioFile.Parsed parsed = ScenarioFile.read(file);
      scenarioStamp = stamp;
      hasComments = parsed.hasComments();
      if (!document.draftChanged() || mayReload(document.name())) {
        messages.error().set("");
        boolean wasNamed = !document.draft().top().get(Key.LIBRARY).isEmpty();
        document.reload(parsed.draft());
        Path library = ScenarioFile.libraryOf(parsed.draft(), file);
        if (wasNamed && !Stamp.of(library).exists() && !document.codeChanged()) {
          libraryStamp = Stamp.of(library);
          document.useLibrary(parsed.draft(), Source.read(library));
        }
        messages.tell("Reloaded " + document.name() + ", which another program changed.");
      }
    } catch (BadFile e) {
      // The old stamp stays, so that Save asks before it replaces that file.
      unreadable = stamp;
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
    return ask(
            name + " was changed by another program.",
            "You have unsaved edits here too.",
            "Reload the file",
            "Keep my edits")
        == 0;
  }

  private int ask(String question, String details, String... answers) {
    asking = true;
    try {
      return dialogs.ask(question, details, answers);
    } finally {
      asking = false;
    }
  }
}
