package timeslice.ui.model;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import timeslice.scenario.BadFile;
import timeslice.scenario.Draft;
import timeslice.scenario.Key;
import timeslice.scenario.ScenarioFile;
import timeslice.simulation.Lesson;

/** Opens scenarios and libraries, and is the way to saving and reloading them. */
public final class Filing {
  /** A larger file is read off the FX thread. */
  private static final long QUICK_BYTES = 500_000;

  private final Document document;
  private final Dialogs dialogs;
  private final Messages messages;
  private final Preferences preferences;
  private final Background background;
  private final Disk disk;
  private final Saver saver;
  private final Reloader reloader;

  /** The file that could not be opened, which the user may be mending elsewhere. */
  private Stamp refused = Stamp.of(null);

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
    disk = new Disk(dialogs);
    saver = new Saver(document, disk, dialogs, messages, preferences);
    reloader = new Reloader(document, disk, messages);
  }

  /** Asks first if there is unsaved work. Returns whether it may be replaced. */
  public boolean mayDiscard() {
    if (!document.unsaved()) {
      return true;
    }
    int answer =
        disk.ask(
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
      Stamp stamp = Stamp.of(file);
      return () -> {
        refused = stamp;
        messages.error().set(e.getMessage());
      };
    }
  }

  void show(String name, @Nullable Path file, Draft draft, Source library, boolean commented) {
    messages.error().set("");
    disk.hasComments = commented;
    disk.scenario = Stamp.of(file);
    disk.library = Stamp.of(library.file());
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
        && disk.ask(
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
    Draft draft = document.draft().withLibrary("");
    if (!library.equals(ScenarioFile.libraryOf(draft, file))) {
      draft =
          draft.withLibrary(
              near
                  ? folder(requireNonNull(file)).relativize(library).toString()
                  : library.toString());
    }
    disk.library = Stamp.of(library);
    document.useLibrary(draft, Source.read(library));
  }

  private static Path folder(Path file) {
    return file.resolveSibling(".").normalize();
  }

  /** Returns whether all is saved. */
  public boolean save() {
    return saver.save();
  }

  public boolean saveAs() {
    return saver.saveAs();
  }

  /** Reloads what another editor has changed, asking first if that would replace unsaved edits. */
  public void lookForChanges() {
    reloader.look();
    Path broken = refused.file();
    if (messages.error().get().isEmpty()) {
      refused = Stamp.of(null);
    } else if (broken != null && !refused.equals(Stamp.of(broken)) && !document.unsaved()) {
      refused = Stamp.of(null);
      open(broken);
    }
  }
}
