package timeslice.scenario;

import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import timeslice.scenario.Fields.Unknown;
import timeslice.scenario.Fields.Value;

/** Lays a draft out as JSON, with one thread on each line. */
final class DraftWriter {
  private static final List<Key> COURSE_KEYS =
      List.of(Key.NAME, Key.ENTRY_FUNCTION, Key.PRIORITY, Key.CANCEL_MODE);

  private DraftWriter() {}

  static String write(Draft draft) {
    List<String> members = members(draft.top());
    if (!draft.scheduler().equals(Fields.EMPTY)) {
      members.add(member(KeyNames.SCHEDULER, object(draft.scheduler())));
    }
    boolean course = members.isEmpty() && hasOnlyCourseKeys(draft.threads());
    StringJoiner threads = new StringJoiner(",\n    ", "[\n    ", "\n  ]").setEmptyValue("[]");
    for (Fields thread : draft.threads()) {
      threads.add(course ? courseThread(thread) : object(thread));
    }
    members.add(member(KeyNames.THREADS, threads.toString()));
    return "{\n  " + String.join(",\n  ", members) + "\n}\n";
  }

  private static boolean hasOnlyCourseKeys(List<Fields> threads) {
    for (Fields thread : threads) {
      if (!thread.hasOnly(COURSE_KEYS)) {
        return false;
      }
    }
    return true;
  }

  /** A student's own C scheduler expects all four keys. */
  private static String courseThread(Fields thread) {
    StringJoiner members = new StringJoiner(", ", "{", "}");
    for (Key key : COURSE_KEYS) {
      String text = Spellings.normalise(key, thread.get(key));
      members.add(member(key.spelling(), string(text.isEmpty() ? courseDefault(key) : text)));
    }
    return members.toString();
  }

  private static String courseDefault(Key key) {
    return switch (key) {
      case PRIORITY -> ThreadChecker.DEFAULT_PRIORITY;
      case CANCEL_MODE -> ThreadChecker.DEFAULT_CANCEL_MODE;
      default -> "";
    };
  }

  static String object(Fields fields) {
    return "{" + String.join(", ", members(fields)) + "}";
  }

  private static List<String> members(Fields fields) {
    List<String> members = new ArrayList<>();
    for (Key key : Key.values()) {
      Value value = fields.find(key);
      if (value != null) {
        members.add(member(key.spelling(), json(value)));
      }
    }
    for (Unknown unknown : fields.unknown()) {
      members.add(member(unknown.name(), unknown.json()));
    }
    return members;
  }

  private static String member(String name, String json) {
    return string(name) + ": " + json;
  }

  private static String json(Value value) {
    if (value.nested()) {
      return value.text();
    }
    String canonical = Spellings.canonical(value.key(), value.text());
    if (canonical == null) {
      return string(value.text());
    }
    return switch (value.key().kind) {
      case TEXT, CHOICE -> string(canonical);
      case FLAG -> canonical;
      case NUMBER -> canonical.equals(Spellings.NO_QUANTUM) ? string(canonical) : canonical;
      case LIST -> "[" + canonical + "]";
    };
  }

  /** The text as a JSON string. */
  static String string(String text) {
    String json = new JsonPrimitive(text).toString();
    // Gson lets half of a surrogate pair through, which UTF-8 cannot hold.
    StringBuilder whole = new StringBuilder(json.length());
    int at = 0;
    while (at < json.length()) {
      int c = json.codePointAt(at);
      if (Character.getType(c) == Character.SURROGATE) {
        whole.append(Text.escape((char) c));
      } else {
        whole.appendCodePoint(c);
      }
      at += Character.charCount(c);
    }
    return whole.toString();
  }
}
