package timeslice.scenario.json;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import timeslice.scenario.Draft;
import timeslice.scenario.field.Fields;
import timeslice.scenario.field.Fields.Unknown;
import timeslice.scenario.field.Fields.Value;
import timeslice.scenario.field.KeyNames;
import timeslice.scenario.field.Spellings;
import timeslice.scenario.field.WordList;
import timeslice.scenario.file.Cursor;
import timeslice.scenario.problem.BadFile;
import timeslice.scenario.problem.FileLimits;
import timeslice.scenario.problem.Place;
import timeslice.setting.Key;
import timeslice.setting.Key.Section;
import timeslice.setting.Values;
import timeslice.text.Text;

/** Reads the structure of a scenario into a draft. It does not check the values. */
final class DraftReader {
  private static final String SHAPE = "a scenario looks like {\"Threads\": [{\"name\": ...}]}";

  private final JsonScanner json;
  private Fields scheduler = Fields.EMPTY;
  private @Nullable List<Fields> threads;
  private int unknownKeys;

  DraftReader(JsonScanner json) {
    this.json = json;
  }

  Draft read() throws BadFile {
    Fields top = Fields.EMPTY;
    switch (json.peek()) {
      case '{' -> top = object(Section.TOP);
      case '[' -> threads = threadList();
      case Cursor.END -> throw json.refusal(Place.START, "the file is empty; " + SHAPE);
      default -> throw json.unexpected("{ to start the scenario, or a table of jobs");
    }
    if (json.peek() != Cursor.END) {
      throw json.unexpected("nothing after the end of the scenario");
    }
    if (threads == null && top.find(Key.PROGRAM) == null) {
      throw noThreads(top);
    }
    return new Draft(top, scheduler, threads == null ? List.of() : threads);
  }

  private BadFile noThreads(Fields top) {
    for (Unknown key : top.unknown()) {
      if (key.json().startsWith("[{")) {
        String name = Text.quote(key.name());
        return json.refusal(key.place(), "the list of threads must be \"Threads\", not " + name);
      }
    }
    return json.refusal(top.placeOf(null), "there is no list of threads; " + SHAPE);
  }

  private List<Fields> threadList() throws BadFile {
    if (json.peek() != '[') {
      throw json.unexpected("a list of threads in [ ]");
    }
    List<Fields> list = new ArrayList<>();

    json.open();
    while (json.hasNext(']')) {
      if (json.peek() != '{') {
        throw json.unexpected("a thread in { }");
      }
      if (list.size() == FileLimits.THREADS) {
        throw json.refusal(json.place(), FileLimits.TOO_MANY_THREADS);
      }
      list.add(object(Section.THREAD));
    }
    return list;
  }

  private Fields schedulerObject() throws BadFile {
    if (json.takeNull()) {
      return Fields.EMPTY;
    }
    if (json.peek() != '{') {
      throw json.unexpected("the scheduler's settings in { }, such as {\"policy\": \"rr\"}");
    }
    return object(Section.SCHEDULER);
  }

  private Fields object(Section section) throws BadFile {
    Place start = json.place();
    List<Value> values = new ArrayList<>();
    List<Unknown> unknown = new ArrayList<>();
    Set<String> given = new HashSet<>();
    json.open();
    while (json.hasNext('}')) {
      Place place = json.place();
      String name = KeyNames.standard(json.key(), section);
      if (!given.add(name)) {
        throw json.refusal(
            place, "the key " + Text.quote(name) + " is given twice; keep one of them");
      }
      Key key = KeyNames.find(name);
      if (key != null && key.section == section) {
        value(json, key, json.place()).ifPresent(values::add);
      } else if (section == Section.TOP && name.equals(KeyNames.THREADS)) {
        threads = threadList();
      } else if (section == Section.TOP && name.equals(KeyNames.SCHEDULER)) {
        scheduler = schedulerObject();
      } else {
        unknown.add(unknown(name, place));
      }
    }
    for (Unknown other : section == Section.THREAD ? List.copyOf(unknown) : List.<Unknown>of()) {
      Key key = KeyNames.alias(other.name());
      if (key != null && given.add(key.spelling)) {
        unknown.remove(other);
        value(JsonScanner.of(other.json() + " "), key, other.valuePlace()).ifPresent(values::add);
      }
    }
    return new Fields(values, unknown, start);
  }

  private Unknown unknown(String name, Place place) throws BadFile {
    if (KeyNames.alias(name) == null && ++unknownKeys > FileLimits.UNKNOWN_KEYS) {
      throw json.refusal(place, "there are too many unknown keys; the limit is 500,000");
    }
    Place valuePlace = json.place();
    return new Unknown(name, json.verbatim(), place, valuePlace);
  }

  /** A blank value counts as absent. */
  private static Optional<Value> value(JsonScanner json, Key key, Place place) throws BadFile {
    int first = json.peek();
    if (first != '[' && first != '{') {
      String text = json.scalar();
      String typed = key.values.kind() == Values.Kind.WORDS ? WordList.join(List.of(text)) : text;
      return Spellings.isAbsent(key, text)
          ? Optional.empty()
          : Optional.of(new Value(key, Spellings.normalise(key, typed), false, place));
    }
    String nested = json.verbatim();
    if (first == '[' && key.values.kind() == Values.Kind.WORDS) {
      return words(key, nested, place);
    }
    String list =
        first == '[' && key.values.kind() == Values.Kind.LIST ? asTyped(key, nested) : null;
    return Optional.of(new Value(key, list != null ? list : nested, list == null, place));
  }

  /** A JSON list as one would type it in a form; null if that would lose something. */
  private static @Nullable String asTyped(Key key, String list) {
    String canonical = Spellings.canonical(key, list);
    if (canonical != null) {
      return canonical;
    }
    String items = list.substring(1, list.length() - 1);
    boolean bare = !items.contains("\"") && !items.contains("[") && !items.contains("{");
    return bare && !items.isEmpty() ? items : null;
  }

  private static Optional<Value> words(Key key, String list, Place place) throws BadFile {
    JsonScanner items = JsonScanner.of(list);
    List<String> words = new ArrayList<>();
    items.peek();
    items.open();
    while (items.hasNext(']')) {
      if (items.peek() == '[' || items.peek() == '{') {
        return Optional.of(new Value(key, list, true, place));
      }
      words.add(items.scalar());
    }
    return words.isEmpty()
        ? Optional.empty()
        : Optional.of(new Value(key, WordList.join(words), false, place));
  }
}
