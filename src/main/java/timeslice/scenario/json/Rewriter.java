package timeslice.scenario.json;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import timeslice.scenario.Draft;
import timeslice.scenario.field.Fields;
import timeslice.scenario.field.KeyNames;
import timeslice.scenario.field.Spellings;
import timeslice.scenario.file.LineEndings;
import timeslice.scenario.problem.BadFile;
import timeslice.setting.Key;
import timeslice.setting.Values;
import timeslice.text.Text;

/**
 * Writes a draft into the text of the file that it came from, and changes no more than it must: a
 * student's own scheduler may read the file by line and column.
 */
final class Rewriter {
  private final String text;
  private final Draft old;
  private final String lineEnding;
  private boolean droppedComments;

  Rewriter(String text, Draft old) {
    this.text = text;
    this.old = old;
    lineEnding = LineEndings.commonest(LineEndings.of(text));
  }

  /** Whether the text that was written last lacks a comment that the file had. */
  boolean droppedComments() {
    return droppedComments;
  }

  String write(Draft draft) {
    int start = Layout.gapEnd(text, 0);
    Fence fence = Fence.in(text);
    if (fence != null && !isWhole(start)) {
      start = Layout.gapEnd(text, fence.start());
    }
    int end = Layout.valueEnd(text, start);
    String before = text.substring(start, end);
    String after = file(before, draft);
    droppedComments = Layout.comments(after).size() < Layout.comments(before).size();
    return text.substring(0, start) + after + text.substring(end);
  }

  /**
   * Whether the text is JSON from here to its end, so that what looks like a fence is in a comment.
   */
  private boolean isWhole(int start) {
    try {
      return "[{".indexOf(text.charAt(start)) >= 0
          && Layout.gapEnd(text, Layout.valueEnd(text, start)) == text.length();
    } catch (IndexOutOfBoundsException e) {
      return false;
    }
  }

  private String file(String json, Draft draft) {
    boolean bareList = json.startsWith("[");
    if (bareList && draft.top().equals(Fields.EMPTY) && draft.scheduler().equals(Fields.EMPTY)) {
      return threads(json, draft);
    }
    String whole = bareList ? "{\"Threads\": " + json + "}" : json;
    Map<String, String> had = old.top().members();
    Map<String, String> wanted = draft.top().members();
    if (!draft.scheduler().equals(Fields.EMPTY)) {
      wanted.put(KeyNames.SCHEDULER, draft.scheduler().toString());
    }
    if (!old.scheduler().equals(Fields.EMPTY)) {
      had.put(KeyNames.SCHEDULER, "");
    }
    for (Layout.Item item : Layout.of(whole).items()) {
      String name = nameOf(item, Key.Section.TOP);
      if (name.equals(KeyNames.THREADS)) {
        wanted.put(name, threads(item.value(), draft));
      } else if (name.equals(KeyNames.SCHEDULER)
          && had.containsKey(name)
          && wanted.containsKey(name)) {
        wanted.put(
            name, object(item.value(), old.scheduler(), draft.scheduler(), Key.Section.SCHEDULER));
      }
    }
    if (!draft.isProgram() || !draft.threads().isEmpty()) {
      wanted.computeIfAbsent(KeyNames.THREADS, name -> DraftWriter.threads(draft));
    }
    return members(whole, had, wanted, Key.Section.TOP);
  }

  private String threads(String json, Draft draft) {
    Layout list = Layout.of(json);
    if (list.items().isEmpty()) {
      return draft.threads().isEmpty()
          ? json
          : DraftWriter.threads(draft).replace("\n", lineEnding);
    }
    int[] origins = origins(draft.threads());
    boolean course = DraftWriter.hasOnlyCourseKeys(draft);
    List<Layout.Item> items = new ArrayList<>();
    int neighbour = 0;
    for (int i = 0; i < origins.length; i++) {
      neighbour = origins[i] >= 0 ? origins[i] : neighbour;
      Layout.Item item = list.items().get(neighbour);
      Fields had = old.threads().get(neighbour);
      Fields thread = draft.threads().get(i);
      if (origins[i] < 0) {
        item = item.neighbour("", Layout.withoutComments(item.value()));
      }
      if (!thread.equals(had)) {
        Fields wanted = course ? DraftWriter.withCourseDefaults(thread) : thread;
        item = item.with(object(item.value(), had, wanted, Key.Section.THREAD));
      }
      items.add(item);
    }
    return list.with(items, " ").text(lineEnding);
  }

  /**
   * Each thread's index in the file, or -1. It matches by equality, then by name, then by position.
   */
  private int[] origins(List<Fields> threads) {
    int[] origins = new int[threads.size()];
    Arrays.fill(origins, -1);
    BitSet taken = new BitSet();
    match(threads, thread -> thread, origins, taken);
    match(threads, thread -> thread.get(Key.NAME), origins, taken);
    for (int i = 0; i < origins.length; i++) {
      int next = i == 0 ? 0 : origins[i - 1] + 1;
      if (origins[i] < 0 && next < old.threads().size() && !taken.get(next)) {
        origins[i] = next;
        taken.set(next);
      }
    }
    return origins;
  }

  private void match(
      List<Fields> threads, Function<Fields, Object> mark, int[] origins, BitSet taken) {
    Map<Object, Deque<Integer>> free = new HashMap<>();
    for (int i = taken.nextClearBit(0); i < old.threads().size(); i = taken.nextClearBit(i + 1)) {
      free.computeIfAbsent(mark.apply(old.threads().get(i)), key -> new ArrayDeque<>(1)).add(i);
    }
    for (int i = 0; i < origins.length; i++) {
      Deque<Integer> alike = origins[i] < 0 ? free.get(mark.apply(threads.get(i))) : null;
      if (alike != null && !alike.isEmpty()) {
        origins[i] = alike.remove();
        taken.set(origins[i]);
      }
    }
  }

  private String object(String json, Fields had, Fields wanted, Key.Section section) {
    return members(json, had.members(), wanted.members(), section);
  }

  /** Takes the members that the object had and is to have, each as its standard JSON. */
  private String members(
      String json, Map<String, String> had, Map<String, String> wanted, Key.Section section) {
    Layout object = Layout.of(json);
    List<Layout.Item> items = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (Layout.Item item : object.items()) {
      String name = nameOf(item, section);
      Key alias =
          section == Key.Section.THREAD && !had.containsKey(name) ? KeyNames.alias(name) : null;
      name = alias == null ? name : alias.spelling;
      String value = wanted.get(name);
      // A blank value counts as absent, so it is in neither map.
      if (value != null || !had.containsKey(name)) {
        items.add(
            value == null || value.equals(had.get(name))
                ? item
                : item.with(restyled(value, item.value(), name)));
        names.add(name);
      }
    }
    Layout.Item model =
        object.items().isEmpty()
            ? new Layout.Item("", "", ": ", "", "", "")
            : object.items().get(object.items().size() - 1);
    int next = 0;
    for (Map.Entry<String, String> member : wanted.entrySet()) {
      if (!names.contains(member.getKey())) {
        items.add(next, model.neighbour(Text.json(member.getKey()), member.getValue()));
        names.add(next, member.getKey());
      }
      next = Math.max(next, names.indexOf(member.getKey()) + 1);
    }
    return object.with(items, model.colon().endsWith(" ") ? " " : "").text(lineEnding);
  }

  /**
   * Writes a new value in the style of the old one: the same quotes, and the same spacing in a
   * list.
   */
  private String restyled(String value, String before, String name) {
    Key key = KeyNames.find(name);
    if (key == null || key.values.kind() == Values.Kind.TEXT) {
      return value;
    }
    if (value.startsWith("[") && before.startsWith("[") && !Layout.of(before).items().isEmpty()) {
      Layout list = Layout.of(before);
      List<Layout.Item> items = new ArrayList<>();
      for (Layout.Item item : Layout.of(value).items()) {
        Layout.Item model = list.items().get(Math.min(items.size(), list.items().size() - 1));
        items.add(
            items.size() < list.items().size()
                ? model.with(item.value())
                : model.neighbour("", item.value()));
      }
      return list.with(items, " ").text(lineEnding);
    }
    Matcher number = Pattern.compile("[\\[\"]?(0|-?[1-9][\\d.]*)[\\]\"]?").matcher(value);
    if (number.matches()
        && Spellings.canonical(key, number.group(1)) != null
        && before.matches("\"?-?[\\d.]+\"?")) {
      return before.startsWith("\"") ? Text.json(number.group(1)) : number.group(1);
    }
    return value;
  }

  /** The standard spelling of a member's key. */
  private static String nameOf(Layout.Item item, Key.Section section) {
    try {
      return KeyNames.standard(JsonScanner.of(item.key()).scalar(), section);
    } catch (BadFile e) {
      throw new IllegalStateException("the file was read once", e);
    }
  }
}
