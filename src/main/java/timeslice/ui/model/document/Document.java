package timeslice.ui.model.document;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import timeslice.c.Library;
import timeslice.kernel.event.SourceLine;
import timeslice.scenario.Draft;
import timeslice.scenario.Libraries;
import timeslice.scenario.file.FileBytes;
import timeslice.simulation.load.Input;

/** The scenario and the C code that the user is editing, with their history. */
public final class Document {
  private static final int MOST_UNDOS = 300;
  private static final long TYPING_PAUSE = TimeUnit.MILLISECONDS.toNanos(1200);

  private final List<EditState> undos = new ArrayList<>();
  private final List<EditState> redos = new ArrayList<>();
  private final List<Listener> listeners = new ArrayList<>();
  private EditState work = new EditState(Draft.example(), StoredSource.BUILT_IN);
  private Draft savedDraft = work.draft();
  private @Nullable StoredScenario stored;
  private Path base = Path.of(Input.DEFAULT_FILE).toAbsolutePath();
  private String name = "Untitled";
  private Review review = Review.of(work, Library.builtIn());
  private boolean anyOpened;
  private String lastField = "";
  private long lastEdit;

  private record Listener(Runnable action, boolean hearsEdits) {}

  public Document() {}

  /** Runs the listener now, and after every change. */
  public void onChange(Runnable listener) {
    listeners.add(new Listener(listener, true));
    listener.run();
  }

  /**
   * Runs the listener whenever another scenario is opened, and now if one is open already. Both
   * kinds of listener run in the order in which they were added.
   */
  public void onOpen(Runnable listener) {
    listeners.add(new Listener(listener, false));
    if (anyOpened) {
      listener.run();
    }
  }

  public Draft draft() {
    return work.draft();
  }

  /** The library's text. */
  public String code() {
    return work.code();
  }

  /**
   * The program's files that can be edited, by their paths from the scenario; or "" alone, for the
   * library.
   */
  public List<String> files() {
    return !draft().isProgram()
        ? List.of("")
        : work.files().stream()
            .filter(file -> file.source().failure().isEmpty())
            .map(file -> Libraries.nameFrom(base, file.path()))
            .toList();
  }

  /** Of one of the {@link #files}. */
  public String code(String file) {
    return draft().isProgram() ? work.file(pathOf(file)).map(EditedFile::text).orElse("") : code();
  }

  /** The text of one line of those files, without its indent. */
  public String line(SourceLine line) {
    return code(line.file())
        .lines()
        .skip(Math.max(0, line.line() - 1))
        .findFirst()
        .orElse("")
        .strip();
  }

  /** Which file this is, and whether it is saved. */
  public String label(String file) {
    return draft().isProgram()
        ? file
            + (work.file(pathOf(file)).filter(EditedFile::changed).isPresent() ? ", not saved" : "")
        : libraryLabel();
  }

  /** Whether Program names this file. */
  public boolean names(EditedFile file) {
    return draft().program().files().stream().map(this::pathOf).anyMatch(file.path()::equals);
  }

  public Path pathOf(String file) {
    return Libraries.beside(base, file).toAbsolutePath().normalize();
  }

  /** The scenario's file or, until it is saved, where one would lie. */
  public Path base() {
    return base;
  }

  public Review review() {
    return review;
  }

  /** Null until the scenario is saved. */
  public @Nullable Path file() {
    return stored == null ? null : stored.file();
  }

  /** The files on the disk that the work is made of, with the scenario first. */
  public Stream<Path> paths() {
    return Stream.concat(
            Stream.of(file(), source().file()),
            work.files().stream().map(code -> code.source().file()))
        .filter(Objects::nonNull);
  }

  public @Nullable StoredScenario stored() {
    return stored;
  }

  public EditState work() {
    return work;
  }

  public String name() {
    return name;
  }

  public StoredSource source() {
    return work.source();
  }

  public boolean usesBuiltIn() {
    return source() == StoredSource.BUILT_IN && !codeChanged();
  }

  /** Which library this is, and whether it is saved. */
  public String libraryLabel() {
    if (source() == StoredSource.BUILT_IN) {
      return codeChanged()
          ? source().name() + ", a copy that Save puts beside the scenario"
          : "The built-in library";
    }
    return source().name() + (codeChanged() ? ", not saved" : "");
  }

  /** Whether the draft was edited. If not, a problem's line and column match the file. */
  public boolean draftChanged() {
    return !work.draft().equals(savedDraft);
  }

  public boolean codeChanged() {
    return work.codeChanged();
  }

  public boolean unsaved() {
    return draftChanged() || codeChanged() || work.files().stream().anyMatch(EditedFile::changed);
  }

  /** An edit that is one step to undo. */
  public void edit(Draft draft) {
    edit(work.with(draft));
  }

  public void edit(EditState next) {
    change(next, "");
  }

  /** Keystrokes in one field, with no pause between them, are one step to undo. */
  public void type(String field, Draft draft) {
    change(work.with(draft), field);
  }

  public void typeCode(String code) {
    change(work.withLibrary(source(), code), "code");
  }

  public void typeCode(String file, String code) {
    if (!draft().isProgram()) {
      typeCode(code);
    }
    work.file(pathOf(file))
        .ifPresent(old -> change(work.with(old.path(), old.with(code)), "code " + file));
  }

  private void change(EditState next, String field) {
    if (next.equals(work)) {
      return;
    }
    if (field.isEmpty()
        || !field.equals(lastField)
        || System.nanoTime() - lastEdit > TYPING_PAUSE) {
      undos.add(work);
      if (undos.size() > MOST_UNDOS) {
        undos.remove(0);
      }
    }
    redos.clear();
    show(next);
    lastField = field;
    lastEdit = System.nanoTime();
  }

  public boolean canUndo() {
    return !undos.isEmpty();
  }

  public boolean canRedo() {
    return !redos.isEmpty();
  }

  public void undo() {
    travel(undos, redos);
  }

  public void redo() {
    travel(redos, undos);
  }

  private void travel(List<EditState> from, List<EditState> to) {
    if (!from.isEmpty()) {
      to.add(work);
      show(from.remove(from.size() - 1));
    }
  }

  public void open(String newName, @Nullable StoredScenario from, Path at, EditState opened) {
    base = at;
    anyOpened = true;
    name = newName;
    stored = from;
    savedDraft = opened.draft();
    undos.clear();
    redos.clear();
    take(opened);
    listeners.forEach(listener -> listener.action().run());
  }

  /**
   * The scenario's file has changed, and the work becomes this. Undo brings back what it replaces.
   */
  public void reload(StoredScenario changed, EditState next) {
    stored = changed;
    savedDraft = changed.parsed().draft();
    edit(next);
    show(next);
  }

  /** The library's file has changed, and the code becomes this. */
  public void reload(StoredSource changed, String code) {
    rebase(source(), changed);
    edit(work.withLibrary(changed, code));
    show(work);
  }

  /** A file of the program has changed or been saved, and its code becomes this. */
  public void reload(EditedFile changed) {
    inEveryStep(
        step ->
            step.file(changed.path())
                .map(old -> step.with(old.path(), changed.with(old.text())))
                .orElse(step));
    edit(work.with(changed.path(), changed));
    show(work);
  }

  private void inEveryStep(UnaryOperator<EditState> change) {
    undos.replaceAll(change);
    redos.replaceAll(change);
    work = change.apply(work);
  }

  /** The library has been saved in its place. */
  public void saved(StoredSource library) {
    reload(library, work.code());
  }

  /**
   * The scenario has been saved, perhaps in another folder and with a copy of its library.
   *
   * @param moved makes a program's paths and files right for that folder
   */
  public void saved(StoredScenario scenario, StoredSource library, UnaryOperator<EditState> moved) {
    inEveryStep(moved);
    base = scenario.file();
    stored = scenario;
    name = String.valueOf(scenario.file().getFileName());
    savedDraft = scenario.parsed().draft();
    rebase(source(), library);
    show(work.with(savedDraft));
  }

  /** A program that needs no scenario has been saved under this name, beside this base. */
  public void saved(String newName, Path at, UnaryOperator<EditState> moved) {
    inEveryStep(moved);
    base = at;
    name = newName;
    savedDraft = work.draft();
    show(work);
  }

  /** Each step of the history keeps its own library, wherever that and the scenario are now. */
  private void rebase(StoredSource old, StoredSource latest) {
    UnaryOperator<EditState> rebased =
        step -> {
          StoredSource source = step.source().isAt(old.file()) ? latest : step.source();
          return new EditState(
              source.failure().isEmpty() ? source.namedIn(step.draft(), file()) : step.draft(),
              source,
              step.code(),
              step.files());
        };
    undos.replaceAll(rebased);
    redos.replaceAll(rebased);
    work = work.withLibrary(latest, work.code());
  }

  /**
   * Loads the files of the program that are new, headers too, so that they can be edited and
   * watched.
   */
  private void adopt(Stream<String> names) {
    names
        .map(this::pathOf)
        .filter(path -> work.file(path).isEmpty() && FileBytes.existsAt(path))
        .forEach(
            path -> {
              EditedFile file = new EditedFile(path, StoredSource.read(path));
              inEveryStep(step -> step.file(path).isEmpty() ? step.with(path, file) : step);
            });
  }

  private void show(EditState next) {
    take(next);
    listeners.stream().filter(Listener::hearsEdits).map(Listener::action).forEach(Runnable::run);
  }

  private void take(EditState next) {
    // The saved draft knows where each value stands in the file.
    work = next.draft().equals(savedDraft) ? next.with(savedDraft) : next;
    lastField = "";
    adopt(draft().program().files().stream());
    review = review.again(work, base);
    adopt(review.build().names());
  }
}
