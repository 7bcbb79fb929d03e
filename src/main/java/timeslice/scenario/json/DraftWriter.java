package timeslice.scenario.json;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import timeslice.scenario.Draft;
import timeslice.scenario.field.Fields;
import timeslice.scenario.field.KeyNames;
import timeslice.setting.Key;

/**
 * Lays out a new file: a course file as the course does, and any other with a thread on each line.
 */
final class DraftWriter {

  private static final List<Key> COURSE_KEYS =
      List.of(Key.NAME, Key.ENTRY_FUNCTION, Key.PRIORITY, Key.CANCEL_MODE);

  private DraftWriter() {}

  static String write(Draft draft) {
    Map<String, String> members = draft.top().members();
    if (!draft.scheduler().equals(Fields.EMPTY)) {
      members.put(KeyNames.SCHEDULER, draft.scheduler().toString());
    }
    if (!draft.isProgram() || !draft.threads().isEmpty()) {
      members.put(KeyNames.THREADS, threads(draft));
    }
    String indent = hasOnlyCourseKeys(draft) ? "\n\t" : "\n  ";
    return Fields.join(members, new StringJoiner("," + indent, "{" + indent, "\n}\n"));
  }

  static String threads(Draft draft) {
    boolean course = hasOnlyCourseKeys(draft);
    StringJoiner list =
        course
            ? new StringJoiner(",\n\t\t", "[\n\t\t", "\n\t]")
            : new StringJoiner(",\n    ", "[\n    ", "\n  ]");
    for (Fields thread : draft.threads()) {
      if (course) {
        StringJoiner object = new StringJoiner(",\n\t\t\t", "{\n\t\t\t", "\n\t\t}");
        list.add(Fields.join(withCourseDefaults(thread).members(), object));
      } else {
        list.add(thread.toString());
      }
    }
    return list.setEmptyValue("[]").toString();
  }

  static boolean hasOnlyCourseKeys(Draft draft) {
    return draft.top().equals(Fields.EMPTY)
        && draft.scheduler().equals(Fields.EMPTY)
        && draft.threads().stream().allMatch(thread -> thread.hasOnly(COURSE_KEYS));
  }

  /** A student's own C scheduler expects all four keys. */
  static Fields withCourseDefaults(Fields thread) {
    return thread
        .with(Key.PRIORITY, thread.orUsual(Key.PRIORITY))
        .with(Key.CANCEL_MODE, thread.orUsual(Key.CANCEL_MODE));
  }
}
