package timeslice.ui.model.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import timeslice.scenario.Draft;
import timeslice.scenario.Libraries;
import timeslice.scenario.problem.BadFile;
import timeslice.scenario.table.JobList;
import timeslice.scenario.table.NeedsColumns;
import timeslice.scenario.table.Sheet;
import timeslice.simulation.load.Input;
import timeslice.simulation.load.Lesson;
import timeslice.simulation.load.ProgramFiles;
import timeslice.simulation.load.Project;
import timeslice.text.Resources;
import timeslice.text.Text;
import timeslice.ui.model.document.CourseFile;
import timeslice.ui.model.document.Document;
import timeslice.ui.model.document.EditState;
import timeslice.ui.model.document.EditedFile;
import timeslice.ui.model.document.ProjectView;
import timeslice.ui.model.document.StoredScenario;
import timeslice.ui.model.document.StoredSource;
import timeslice.ui.model.service.Background;
import timeslice.ui.model.service.Dialogs;
import timeslice.ui.model.service.Messages;
import timeslice.ui.model.service.Preferences;

/** Opens scenarios and libraries, and is the way to saving and reloading them. */
public final class FileActions {
  /** A larger file is read off the FX thread. */
  private static final long QUICK_BYTES = 500_000;

  private final Document document;
  private final Dialogs dialogs;
  private final Messages messages;
  private final Preferences preferences;
  private final Background background;
  private final Disk disk;
  private final Saver saver;
  private final ProgramSaver programSaver;
  private final ChangedLessons changedLessons;
  private final Reloader reloader;

  /** The file that could not be opened, which the user may be fixing elsewhere. */
  private FileStamp refused = FileStamp.of(null);

  /** Counts requests to open, so that a slow one never undoes a later one. */
  private int requests;

  /** A file that was read while the user was being asked something. */
  private @Nullable Runnable heldBack;

  /** The lesson that is open. */
  private @Nullable OpenLesson lesson;

  /** The copy that the open lesson came from, which stays until the work is safe elsewhere. */
  private @Nullable Path reopened;

  /** Keeps changed lessons in the folder. */
  public FileActions(
      Path folder,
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
    disk = new Disk(dialogs, messages);
    saver = new Saver(document, disk, messages, preferences);
    programSaver = new ProgramSaver(document, disk, messages, saver);
    changedLessons = new ChangedLessons(folder);
    reloader = new Reloader(document, disk, messages);
  }

  /** Asks first if there is unsaved work. Returns whether it may be replaced. */
  public boolean mayDiscard() {
    OpenLesson tried = tryout();
    Path kept = tried == null ? null : changedLessons.keep(tried);
    if (kept != null) {
      if (!kept.equals(reopened)) {
        dropReopened();
      }
      reopened = kept;
      return true;
    }
    boolean agreed = !document.unsaved() || askToSave();
    if (agreed) {
      dropReopened();
    }
    return agreed;
  }

  private void dropReopened() {
    if (reopened != null) {
      changedLessons.drop(reopened);
      reopened = null;
    }
  }

  private boolean askToSave() {
    int answer =
        disk.ask(
            "Save your changes to " + document.name() + "?",
            "They are lost if you do not."
                + (document.scenarioReview().checked().errorCount() == 0
                    ? ""
                    : " Wrong values are saved as they are."),
            "Save",
            "Discard",
            "Cancel");
    return answer == 1 || (answer == 0 && save());
  }

  /** Null unless all that is unsaved is a small change to a lesson. */
  private @Nullable OpenLesson tryout() {
    OpenLesson now =
        lesson == null || document.file() != null || !document.unsaved()
            ? null
            : lesson.with(document.work());
    return now != null && now.isSmall() ? now : null;
  }

  /** Those that are not open, with the latest first. */
  public List<ChangedLessons.Kept> changedLessons() {
    return changedLessons.all().stream().filter(kept -> !kept.file().equals(reopened)).toList();
  }

  public void reopenChangedLesson() {
    changedLessons().stream().findFirst().ifPresent(this::reopen);
  }

  public void reopen(ChangedLessons.Kept kept) {
    if (!mayDiscard()) {
      return;
    }
    OpenLesson fresh =
        Lesson.all().stream()
            .filter(each -> each.id().equals(kept.id()))
            .map(OpenLesson::of)
            .filter(each -> each.fits(kept))
            .findFirst()
            .orElse(null);
    EditState given = fresh == null ? OpenLesson.workOf(kept.draft(), kept.texts()) : fresh.given();
    if (fresh == null) {
      // The lesson is gone from this release, so all of the copy is the user's unsaved work.
      show(kept.id() + ".json", null, given.with(Draft.example()));
    } else {
      show(fresh);
    }
    reopened = kept.file();
    document.edit(OpenLesson.changed(given, kept));
  }

  /** A small program to start from. */
  /** Returns false if the user chose to keep what is open. */
  public boolean createProgram() {
    String name = "main.c";
    EditedFile file =
        new EditedFile(Path.of(name), StoredSource.unsaved(name, Resources.text("ui/" + name)));
    EditState empty = new EditState(Draft.ofProgram(List.of(name)), StoredSource.BUILT_IN);
    return create("Untitled", empty.with(file.path(), file));
  }

  /** Returns false if the user chose to keep what is open. */
  public boolean create(String name, Draft draft) {
    return create(name, new EditState(draft, StoredSource.BUILT_IN));
  }

  private boolean create(String name, EditState work) {
    boolean agreed = mayDiscard();
    if (agreed) {
      show(name, null, work);
    }
    return agreed;
  }

  public void open(Lesson lesson) {
    if (mayDiscard()) {
      show(OpenLesson.of(lesson));
      if (changedLessons().stream().anyMatch(kept -> kept.id().equals(lesson.id()))) {
        messages.tell(
            "Your earlier changes to this lesson are under Examples ▸ All changed lessons.");
      }
    }
  }

  private void show(OpenLesson fresh) {
    show(fresh.lesson().fileName(), null, fresh.given());
    lesson = fresh;
  }

  /** The open lesson; null if the open work is not a lesson. */
  public @Nullable Lesson lesson() {
    return lesson == null ? null : lesson.lesson();
  }

  public void open() {
    Path file =
        dialogs.chooseFile(
            "Open a scenario, a C file or a table of jobs",
            "json c csv tsv txt md",
            document.file());
    if (file != null) {
      open(file);
    }
  }

  /** A file that cannot be opened leaves the present work as it is. */
  public void open(Path file) {
    if (isC(file) || Files.isDirectory(file)) {
      open(Draft.ofProgram(List.of(file.toString())));
      return;
    }
    if (!mayDiscard()) {
      return;
    }
    Supplier<Runnable> reading = reading(file);
    if (FileStamp.of(file).size() <= QUICK_BYTES) {
      reading.get().run();
    } else {
      background.run("Opening " + file.getFileName(), reading::get);
    }
  }

  public static boolean isC(Path file) {
    return FileNames.has(file, "c|i");
  }

  /**
   * Takes a program whose paths are from the current folder. One file with no main becomes the
   * library.
   */
  public void open(Draft program) {
    List<String> files = program.program().files();
    Path first = Path.of(files.get(0)).toAbsolutePath().normalize();
    if (Files.isDirectory(first)) {
      openProject(first, program);
      return;
    }
    StoredSource source = StoredSource.read(first);
    if (!source.failure().isEmpty()) {
      messages.error().set(source.failure());
    } else if (files.size() == 1
        && !new ProgramFiles(program.program(), null, Map.of()).hasMain(source.text().text())) {
      if (!document.scenario().hasCThreads()) {
        create("Untitled", Draft.example());
      }
      if (document.scenario().hasCThreads()) {
        useLibrary(first);
      }
    } else if (mayDiscard()) {
      Path base = first.resolveSibling(Input.DEFAULT_FILE);
      show(
          source.name(),
          null,
          base,
          new EditState(
              program.withPaths(name -> Libraries.nameFrom(base, Path.of(name))),
              StoredSource.BUILT_IN));
      preferences.addRecent(first);
      pointToScenario(first);
    }
  }

  public void openFolder() {
    Path folder = dialogs.chooseFolder("Open a project's folder");
    if (folder != null) {
      open(folder);
    }
  }

  /** A solution of the assignment opens beside the reference, and any other project by itself. */
  private void openProject(Path folder, Draft program) {
    try {
      Project.read(folder, program.program().target());
    } catch (BadFile e) {
      messages.error().set(e.getMessage());
      return;
    }
    if (!mayDiscard()) {
      return;
    }
    Path base = folder.resolve(Input.DEFAULT_FILE);
    Draft settings = program.withPaths(name -> Libraries.nameFrom(base, Path.of(name)));
    List<String> notes = new ArrayList<>();
    StoredScenario threads = null;
    try {
      boolean solution =
          settings.program().files().size() == 1
              && Files.exists(base)
              && CourseFile.hasReaderIn(folder);
      threads = solution ? StoredScenario.read(base) : null;
    } catch (BadFile e) {
      notes.add("Your project runs without the reference, which cannot read " + e.getMessage());
    }
    if (threads != null && threads.parsed().draft().hasCThreads()) {
      Draft draft = threads.parsed().draft();
      show(
          Input.DEFAULT_FILE,
          threads,
          new EditState(draft, StoredSource.read(Libraries.of(draft, base))).withProject(settings));
      runProject();
    } else {
      show(
          Objects.toString(folder.getFileName(), "Project"),
          null,
          base,
          new EditState(settings, StoredSource.BUILT_IN));
      reloader.noteProject();
    }
    document
        .build()
        .notes()
        .forEach(
            note -> notes.add(Text.capitalised(note.replaceFirst("(?s)^.*?: note: ", "")) + "."));
    messages.note().set(String.join(" ", notes));
    preferences.addRecent(folder);
  }

  /** Runs the project that lies beside the scenario. */
  public void runProject() {
    document.view(ProjectView.BESIDE);
    reloader.noteProject();
  }

  /** A C file opens without the settings that were saved beside it, which may seem to be lost. */
  private void pointToScenario(Path code) {
    Path scenario = FileNames.withExtension(code, "json");
    FileStamp stamp = FileStamp.of(scenario);
    try {
      if (stamp.exists()
          && stamp.size() <= QUICK_BYTES
          && StoredScenario.read(scenario).parsed().draft().program().files().stream()
              .anyMatch(name -> FileNames.same(Libraries.beside(scenario, name), code))) {
        messages
            .note()
            .set(
                "To run this program with its saved settings, open "
                    + scenario.getFileName()
                    + ".");
      }
    } catch (BadFile e) {
      // The file is not a scenario of this program.
    }
  }

  /** Returns a task that reads on any thread, and then returns the work for the FX thread. */
  Supplier<Runnable> reading(Path file) {
    int request = ++requests;
    EditState agreed = document.work();
    return () -> {
      FileStamp stamp = FileStamp.of(file.toAbsolutePath());
      try {
        StoredScenario stored = StoredScenario.read(file);
        Draft draft = stored.parsed().draft();
        EditState work =
            new EditState(
                draft,
                StoredSource.read(draft.isProgram() ? null : Libraries.of(draft, stored.file())));
        return () ->
            whenNotAsking(
                () -> {
                  // The user agreed to lose the work as it was, and may have typed on since.
                  if (request == requests && (document.work().equals(agreed) || mayDiscard())) {
                    JobList table = stored.parsed().table();
                    // A table is only read: Save asks for the name of a scenario.
                    show(
                        String.valueOf(file.getFileName()),
                        table == null ? stored : null,
                        table == null ? work : new EditState(draft, StoredSource.BUILT_IN));
                    if (table != null) {
                      messages.noteOfTable(table.notes());
                    }
                    reloader.startOver(stamp);
                    preferences.addRecent(stored.file());
                  }
                });
      } catch (NeedsColumns e) {
        return () ->
            whenNotAsking(
                () -> {
                  JobList table = request == requests ? jobsOf(e.sheet()) : null;
                  if (table != null && (document.work().equals(agreed) || mayDiscard())) {
                    show(
                        String.valueOf(file.getFileName()),
                        null,
                        new EditState(Draft.ofJobs(table.jobs()), StoredSource.BUILT_IN));
                    messages.noteOfTable(table.notes());
                  }
                });
      } catch (BadFile e) {
        return () -> {
          refused = stamp;
          messages.error().set(e.getMessage());
        };
      }
    };
  }

  /** Asks what the columns mean, unless the table says. Null if the user cancels. */
  public @Nullable JobList jobsOf(Sheet sheet) {
    if (sheet.refusal() == null && (sheet.hasHeader() || sheet.width() < 3)) {
      return JobList.of(sheet, sheet.columns());
    }
    return disk.chooseColumns(sheet)
        .map(columns -> new JobList(JobList.of(sheet, columns).jobs(), sheet.notes()))
        .orElse(null);
  }

  private void whenNotAsking(Runnable action) {
    heldBack = disk.asking() ? action : null;
    if (heldBack == null) {
      action.run();
    }
  }

  private void show(String name, @Nullable StoredScenario stored, EditState work) {
    show(name, stored, Path.of(Input.DEFAULT_FILE).toAbsolutePath(), work);
  }

  /** Without a file, a program's paths are from the base. */
  void show(String name, @Nullable StoredScenario stored, Path base, EditState work) {
    boolean kept = reopened != null && tryout() != null;
    lesson = null;
    reopened = null;
    if (kept) {
      messages.announce("Your changes are under Examples ▸ Back to the changed lesson.");
    }
    requests++;
    messages.error().set("");
    messages.note().set("");
    reloader.startOver(FileStamp.of(null));
    document.open(name, stored, stored == null ? base : stored.file(), work);
  }

  /** C files beside the scenario that could take the built-in library's place. */
  public List<Path> otherLibraries() {
    return document.usesBuiltIn()
        ? Libraries.others(document.scenario(), document.file())
        : List.of();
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
    StoredSource library = StoredSource.read(chosen.toAbsolutePath().normalize());
    if (library.isAt(document.source().file())) {
      document.reload(library, library.text().text());
    } else {
      document.edit(
          document
              .work()
              .with(library.namedIn(document.scenario(), document.file()))
              .withLibrary(library, library.text().text()));
    }
  }

  /** Returns whether all is saved. */
  public boolean save() {
    return programSaver.namesAllNewCode()
        && afterSaving(document.scenario().isProgram() ? programSaver.save() : saver.save());
  }

  public boolean saveAs() {
    return programSaver.namesAllNewCode()
        && afterSaving(document.scenario().isProgram() ? programSaver.saveAs() : saver.saveAs());
  }

  private boolean afterSaving(boolean saved) {
    if (saved) {
      lesson = document.file() == null ? null : lesson;
      dropReopened();
    }
    return saved;
  }

  /**
   * Asks where an export goes. Null if the user cancels, or if that would harm code or the work.
   */
  public @Nullable Path chooseExport(String title, String name) {
    Path file =
        disk.chooseTarget(title, name, document.paths().findFirst().orElse(null)).orElse(null);
    if (file != null
        && (FileNames.isCode(file)
            || FileNames.has(file, "json")
            || Stream.concat(document.paths(), document.build().read().stream())
                .anyMatch(own -> FileNames.same(own, file)))) {
      messages
          .error()
          .set(
              "Not exported, since %s is a name for code or a scenario. Choose one such as %s."
                  .formatted(file.getFileName(), name));
      return null;
    }
    return file;
  }

  /** Reloads what another editor has changed, asking first if that would replace unsaved edits. */
  public void lookForChanges() {
    if (disk.asking()) {
      return;
    }
    if (heldBack != null) {
      whenNotAsking(heldBack);
    }
    reloader.look();
    Path broken = refused.file();
    if (messages.error().get().isEmpty()) {
      refused = FileStamp.of(null);
    } else if (broken != null && !refused.equals(FileStamp.of(broken)) && !document.unsaved()) {
      refused = FileStamp.of(null);
      open(broken);
    }
  }
}
