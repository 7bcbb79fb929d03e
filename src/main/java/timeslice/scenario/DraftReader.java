package timeslice.scenario;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import timeslice.scenario.Fields.Unknown;
import timeslice.scenario.Fields.Value;
import timeslice.scenario.Key.Section;

/** Reads the shape of a scenario into a draft. Whether its values are right is not asked here. */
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
      case '{' -> top = object(new Members(Section.TOP));
      case '[' -> threads = threadList();
      case Cursor.END -> throw json.refusal(Place.START, "the file is empty; " + SHAPE);
      default -> throw json.unexpected("{ to start the scenario");
    }
    if (json.peek() != Cursor.END) {
      throw json.unexpected("nothing after the end of the scenario");
    }
    if (threads == null) {
      throw noThreads(top);
    }
    return new Draft(top, scheduler, threads);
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
    Members members = new Members(Section.THREAD);
    json.open();
    while (json.hasNext(']')) {
      if (json.peek() != '{') {
        throw json.unexpected("a thread in { }");
      }
      if (list.size() == FileLimits.THREADS) {
        throw json.refusal(json.place(), FileLimits.TOO_MANY_THREADS);
      }
      list.add(object(members));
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
    return object(new Members(Section.SCHEDULER));
  }

  private Fields object(Members members) throws BadFile {
    Place start = json.place();
    json.open();
    while (json.hasNext('}')) {
      Key key = canonicalKey(members);
      if (key != null) {
        members.add(key, value(key));
      } else {
        anyMember(members);
      }
    }
    return members.finish(start);
  }

  /** The quick way: takes the next key if it is a new one, written just as it is saved. */
  private @Nullable Key canonicalKey(Members members) {
    for (Key key : members.keys) {
      if (!members.has(key) && json.takeKey(key.asSaved)) {
        return key;
      }
    }
    return null;
  }

  private void anyMember(Members members) throws BadFile {
    Place place = json.place();
    String name = json.key();
    Key key = KeyNames.find(name);
    if (key != null && key.section == members.section) {
      if (members.has(key)) {
        throw givenTwice(key.spelling(), place);
      }
      members.add(key, value(key));
    } else if (members.section == Section.TOP && KeyNames.isThreads(name)) {
      requireNew(KeyNames.THREADS, place, members);
      threads = threadList();
    } else if (members.section == Section.TOP && KeyNames.isScheduler(name)) {
      requireNew(KeyNames.SCHEDULER, place, members);
      scheduler = schedulerObject();
    } else {
      requireNew(name, place, members);
      members.add(unknown(name, place));
    }
  }

  private void requireNew(String name, Place place, Members members) throws BadFile {
    if (!members.claim(name)) {
      throw givenTwice(name, place);
    }
  }

  private BadFile givenTwice(String name, Place place) {
    return json.refusal(place, "the key " + Text.quote(name) + " is given twice; keep one of them");
  }

  private Unknown unknown(String name, Place place) throws BadFile {
    if (++unknownKeys > FileLimits.UNKNOWN_KEYS) {
      throw json.refusal(place, "there are too many unknown keys; the limit is 500,000");
    }
    return new Unknown(name, json.verbatim(), place);
  }

  /** Null for a blank value, which counts as absent. */
  private @Nullable Value value(Key key) throws BadFile {
    Place place = json.place();
    int first = json.peek();
    if (first != '[' && first != '{') {
      String text = json.scalar();
      return Text.isBlank(text)
          ? null
          : new Value(key, Spellings.normalise(key, text), false, place);
    }
    String plain = key.kind == Key.Kind.LIST ? json.plainList() : null;
    if (plain != null) {
      return new Value(key, plain, false, place);
    }
    String nested = json.verbatim();
    String list = first == '[' && key.kind == Key.Kind.LIST ? asTyped(key, nested) : null;
    return new Value(key, list != null ? list : nested, list == null, place);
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
}
