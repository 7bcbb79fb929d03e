package timeslice.ui.model.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import timeslice.scenario.Draft;
import timeslice.scenario.field.Fields;
import timeslice.setting.Key;
import timeslice.simulation.load.Lesson;
import timeslice.ui.model.document.EditState;
import timeslice.ui.model.document.EditedFile;
import timeslice.ui.model.document.StoredSource;

/**
 * A lesson and the user's changes to it. A small change, such as the suggested one, is kept without
 * asking when the user leaves the lesson.
 */
record OpenLesson(Lesson lesson, EditState given, EditState tried) {
  /** Limits on added plus removed threads and lines. A changed one counts twice. */
  private static final int MOST_THREADS = 4;

  private static final int MOST_LINES = 12;

  static OpenLesson of(Lesson lesson) {
    EditState given = workOf(lesson.draft(), lesson.files());
    return new OpenLesson(lesson, given, given);
  }

  /** A draft whose C files, which are given by name, are on no disk. */
  static EditState workOf(Draft draft, Map<String, String> texts) {
    String library = draft.top().get(Key.LIBRARY);
    String code = texts.get(library);
    EditState work =
        new EditState(
            draft, code == null ? StoredSource.BUILT_IN : StoredSource.unsaved(library, code));
    for (String name : draft.program().files()) {
      EditedFile file =
          new EditedFile(Path.of(name), StoredSource.unsaved(name, texts.getOrDefault(name, "")));
      work = work.with(file.path(), file);
    }
    return work;
  }

  /** The work with the draft and the texts that were kept. */
  static EditState changed(EditState given, ChangedLessons.Kept kept) {
    Map<String, String> texts = kept.texts();
    return new EditState(
        kept.draft(),
        given.source(),
        texts.getOrDefault(given.source().name(), given.code()),
        given.files().stream()
            .map(code -> code.with(texts.getOrDefault(code.source().name(), code.text())))
            .toList());
  }

  /** Whether the copy is of this lesson's files, which a later release may have changed. */
  boolean fits(ChangedLessons.Kept kept) {
    return Stream.of(Key.LIBRARY, Key.PROGRAM)
        .allMatch(key -> kept.draft().top().get(key).equals(given.draft().top().get(key)));
  }

  OpenLesson with(EditState now) {
    return new OpenLesson(lesson, given, now);
  }

  boolean isSmall() {
    Fields top = tried.draft().top();
    return Stream.of(Key.TITLE, Key.NOTES, Key.LIBRARY, Key.PROGRAM)
            .allMatch(key -> top.get(key).equals(given.draft().top().get(key)))
        && tried.files().stream().noneMatch(code -> code.source().file() != null && code.changed())
        && difference(given.draft().threads(), tried.draft().threads()) <= MOST_THREADS
        && difference(lines(given), lines(tried)) <= MOST_LINES;
  }

  private static List<String> lines(EditState work) {
    return Stream.concat(Stream.of(work.code()), work.files().stream().map(EditedFile::text))
        .flatMap(String::lines)
        .toList();
  }

  private static <T> int difference(List<T> before, List<T> after) {
    List<T> removed = new ArrayList<>(before);
    int added = 0;
    for (T item : after) {
      added += removed.remove(item) ? 0 : 1;
    }
    return added + removed.size();
  }
}
