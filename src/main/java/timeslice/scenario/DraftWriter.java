package timeslice.scenario;

import java.util.List;
import timeslice.scenario.Fields.Unknown;
import timeslice.scenario.Fields.Value;

/** Lays a draft out as JSON, with one thread on each line. */
final class DraftWriter {
  private static final List<Key> KEYS = List.of(Key.values());
  private static final List<Key> COURSE_KEYS =
      List.of(Key.NAME, Key.ENTRY_FUNCTION, Key.PRIORITY, Key.CANCEL_MODE);
  private static final String NEXT_LINE = ",\n  ";

  private final StringBuilder out = new StringBuilder();

  /** Whether the object just opened, so that no comma is due. */
  private boolean atFirst;

  private DraftWriter() {}

  static String write(Draft draft) {
    DraftWriter writer = new DraftWriter();
    writer.file(draft);
    return writer.out.toString();
  }

  static String write(Fields fields) {
    DraftWriter writer = new DraftWriter();
    writer.object(fields);
    return writer.out.toString();
  }

  private void file(Draft draft) {
    open("{\n  ");
    members(draft.top(), NEXT_LINE);
    if (!draft.scheduler().equals(Fields.EMPTY)) {
      key(KeyNames.SCHEDULER, NEXT_LINE);
      object(draft.scheduler());
    }
    key(KeyNames.THREADS, NEXT_LINE);
    out.append('[');
    boolean course = hasOnlyCourseKeys(draft);
    String before = "\n    ";
    for (Fields thread : draft.threads()) {
      out.append(before);
      object(course ? withCourseDefaults(thread) : thread);
      before = ",\n    ";
    }
    out.append(draft.threads().isEmpty() ? "]\n}\n" : "\n  ]\n}\n");
  }

  private static boolean hasOnlyCourseKeys(Draft draft) {
    for (Fields thread : draft.threads()) {
      if (!thread.hasOnly(COURSE_KEYS)) {
        return false;
      }
    }
    return draft.top().equals(Fields.EMPTY) && draft.scheduler().equals(Fields.EMPTY);
  }

  /** A student's own C scheduler expects all four keys. */
  private static Fields withCourseDefaults(Fields thread) {
    Fields filled = withDefault(thread, Key.PRIORITY, ThreadChecker.DEFAULT_PRIORITY);
    return withDefault(filled, Key.CANCEL_MODE, ThreadChecker.DEFAULT_CANCEL_MODE);
  }

  private static Fields withDefault(Fields fields, Key key, String text) {
    return fields.find(key) == null ? fields.with(key, text) : fields;
  }

  private void object(Fields fields) {
    open("{");
    members(fields, ", ");
    out.append('}');
    atFirst = false;
  }

  private void open(String opener) {
    out.append(opener);
    atFirst = true;
  }

  private void members(Fields fields, String separator) {
    for (Key key : KEYS) {
      Value value = fields.find(key);
      if (value != null) {
        key(key.spelling(), separator);
        value(value);
      }
    }
    for (Unknown unknown : fields.unknown()) {
      key(unknown.name(), separator);
      out.append(unknown.json());
    }
  }

  private void key(String name, String separator) {
    out.append(atFirst ? "" : separator);
    Text.appendJson(name, out);
    out.append(": ");
    atFirst = false;
  }

  private void value(Value value) {
    if (value.nested()) {
      out.append(value.text());
      return;
    }
    String canonical = Spellings.canonical(value.key(), value.text());
    Key.Kind kind = value.key().kind;
    if (canonical == null) {
      Text.appendJson(value.text(), out);
    } else if (kind == Key.Kind.LIST) {
      out.append('[').append(canonical).append(']');
    } else if (kind == Key.Kind.FLAG
        || (kind == Key.Kind.NUMBER && !canonical.equals(Spellings.NO_QUANTUM))) {
      out.append(canonical);
    } else {
      Text.appendJson(canonical, out);
    }
  }
}
