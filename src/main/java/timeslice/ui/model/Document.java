package timeslice.ui.model;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import timeslice.c.Library;
import timeslice.scenario.Draft;

/** The scenario and library that the user is editing, with their history. */
public final class Document {
  private static final int MOST_UNDOS = 300;
  private static final long TYPING_PAUSE = TimeUnit.MILLISECONDS.toNanos(1200);

  /** All that an edit can change. */
  record Work(Draft draft, String code) {}

  private final Deque<Work> undos = new ArrayDeque<>();
  private final Deque<Work> redos = new ArrayDeque<>();
  private final List<Runnable> listeners = new ArrayList<>();
  private Work work = new Work(Draft.example(), Source.BUILT_IN.text().text());
  private Draft savedDraft = work.draft();
  private Source source = Source.BUILT_IN;
  private @Nullable Path file;
  private String name = "Untitled";
  private Review review = Review.of(work.draft(), source, work.code(), Library.builtIn());
  private int generation;
  private String lastField = "";
  private long lastEdit;

  Document() {}

  /** Runs the listener now, and after every change. */
  public void onChange(Runnable listener) {
    listeners.add(listener);
    listener.run();
  }

  public Draft draft() {
    return work.draft();
  }

  /** The library's text. */
  public String code() {
    return work.code();
  }

  public Review review() {
    return review;
  }

  /** Null until the scenario is saved. */
  public @Nullable Path file() {
    return file;
  }

  public String name() {
    return name;
  }

  /** Grows each time that another scenario is opened. */
  public int generation() {
    return generation;
  }

  Source source() {
    return source;
  }

  boolean usesBuiltIn() {
    return source == Source.BUILT_IN && !codeChanged();
  }

  /** Which library this is, and whether it is saved. */
  public String libraryLabel() {
    if (source == Source.BUILT_IN) {
      return codeChanged()
          ? source.name() + ", a copy that Save puts beside the scenario"
          : "The built-in library";
    }
    return source.name() + (codeChanged() ? ", not saved" : "");
  }

  boolean draftChanged() {
    return !work.draft().equals(savedDraft);
  }

  boolean codeChanged() {
    return !work.code().equals(source.text().text());
  }

  public boolean unsaved() {
    return draftChanged() || codeChanged();
  }

  /** An edit that is one step to undo. */
  public void edit(Draft draft) {
    change(new Work(draft, work.code()), "");
  }

  /** Keystrokes in one field, with no pause between them, are one step to undo. */
  public void type(String field, Draft draft) {
    change(new Work(draft, work.code()), field);
  }

  public void typeCode(String code) {
    change(new Work(work.draft(), code), "code");
  }

  private void change(Work next, String field) {
    if (next.equals(work)) {
      return;
    }
    if (field.isEmpty()
        || !field.equals(lastField)
        || System.nanoTime() - lastEdit > TYPING_PAUSE) {
      undos.push(work);
      if (undos.size() > MOST_UNDOS) {
        undos.removeLast();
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

  private void travel(Deque<Work> from, Deque<Work> to) {
    if (!from.isEmpty()) {
      to.push(work);
      show(from.pop());
    }
  }

  void open(String newName, @Nullable Path newFile, Draft draft, Source library) {
    generation++;
    name = newName;
    file = newFile;
    savedDraft = draft;
    useLibrary(draft, library);
  }

  /** Forgets the history, whose text belongs to the other library. */
  void useLibrary(Draft draft, Source library) {
    source = library;
    undos.clear();
    redos.clear();
    show(new Work(draft, library.text().text()));
  }

  /** Takes the scenario as the file now has it. Undo brings back what it replaces. */
  void reload(Draft draft) {
    savedDraft = draft;
    edit(draft);
    show(work);
  }

  /** Takes the same library as its file now has it. */
  void reload(Source library) {
    source = library;
    change(new Work(work.draft(), library.text().text()), "");
    show(work);
  }

  void librarySaved(Source library) {
    source = library;
    show(work);
  }

  void draftSaved(Path newFile) {
    file = newFile;
    name = String.valueOf(newFile.getFileName());
    savedDraft = work.draft();
    show(work);
  }

  private void show(Work next) {
    work = next;
    lastField = "";
    review = Review.of(work.draft(), source, work.code(), review.library());
    listeners.forEach(Runnable::run);
  }
}
