package timeslice.homework.probe;

import java.util.List;
import java.util.StringJoiner;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * How an init_threads.json is laid out, down to its keys and spaces. Hand-written readers count
 * lines and columns, so a probe's file differs from the student's own only in its values.
 *
 * @param entry the text of a thread; the last has its own, as its spaces may differ
 */
public record ScenarioLayout(
    String head, String entry, String separator, String lastEntry, String tail) {
  private static final String COURSE_ENTRY =
      """
      {
      \t\t\t"name" : "f1",
      \t\t\t"entry function" : "Function1",
      \t\t\t"priority": "H",
      \t\t\t"cancel mode": "0"
      \t\t}\
      """;

  public static final ScenarioLayout COURSE =
      new ScenarioLayout(
          "{\n\t\"Threads\":[\n\t\t", COURSE_ENTRY, ",\n\t\t", COURSE_ENTRY, "\n\t]\n}\n");

  private static final Pattern ENTRY = Pattern.compile("\\{[^{}]*+}");
  private static final Pattern NAME = value("(?![^\"]*(?:func|entry))[^\"]*name", "\"", "[^\"]*");
  private static final Pattern FUNCTION = value("[^\"]*(?:func|entry)", "\"", "[^\"]*");
  private static final Pattern PRIORITY = value("[^\"]*prio", "\"", "[HML](?=\")");
  private static final Pattern MODE = value("[^\"]*(?:cancel|mode)", "\"?", "[01]");

  private static final Pattern LIST_KEY = Pattern.compile("\"([^\"]*)\"\\s*:\\s*\\[\\s*$");

  /** Group 1 is the value of a key with this prefix. */
  private static Pattern value(String key, String quote, String value) {
    return Pattern.compile(
        "[{,]\\s*\"" + key + "[^\"]*\"\\s*:\\s*" + quote + "(" + value + ")",
        Pattern.CASE_INSENSITIVE);
  }

  /** The layout of this file, or the course's if it lists no thread. */
  public static ScenarioLayout of(String file) {
    List<MatchResult> entries =
        ENTRY.matcher(file).results().filter(entry -> isThread(entry.group())).toList();
    if (entries.isEmpty()) {
      return COURSE;
    }
    MatchResult first = entries.get(0);
    MatchResult last = entries.get(entries.size() - 1);
    String head = file.substring(0, first.start());
    String separator =
        entries.size() > 1 ? file.substring(first.end(), entries.get(1).start()) : "";
    if (!separator.strip().equals(",")) {
      separator = "," + head.substring(head.stripTrailing().length());
    }
    return new ScenarioLayout(
        head, first.group(), separator, last.group(), file.substring(last.end()));
  }

  private static boolean isThread(String entry) {
    return Stream.of(NAME, FUNCTION, PRIORITY, MODE).allMatch(key -> key.matcher(entry).find());
  }

  /** The probe's scenario. */
  public String write(Probe probe) {
    return (probe.subject() == Probe.Subject.KEYS ? withCourseKeys() : this).filledIn(probe);
  }

  /** The same spaces, with the keys and the quotes of the assignment's own file. */
  private ScenarioLayout withCourseKeys() {
    boolean named = LIST_KEY.matcher(head).find();
    return new ScenarioLayout(
        named ? with(head, LIST_KEY, "Threads") : "{\"Threads\":" + head,
        withCourseKeys(entry),
        separator,
        withCourseKeys(lastEntry),
        named ? tail : tail + "}");
  }

  private static String withCourseKeys(String entry) {
    String spelled = withKey(entry, NAME, "name");
    spelled = withKey(spelled, FUNCTION, "entry function");
    spelled = withKey(spelled, PRIORITY, "priority");
    spelled = withKey(spelled, MODE, "cancel mode");
    return spelled.replaceFirst("(\"cancel mode\"\\s*:\\s*)([01])", "$1\"$2\"");
  }

  private static String withKey(String entry, Pattern member, String key) {
    int start =
        entry.indexOf('"', member.matcher(entry).results().findFirst().orElseThrow().start()) + 1;
    return entry.substring(0, start) + key + entry.substring(entry.indexOf('"', start));
  }

  private String filledIn(Probe probe) {
    StringJoiner text = new StringJoiner(separator, head, tail);
    List<Probe.Listed> threads = probe.threads();
    for (int i = 0; i < threads.size(); i++) {
      Probe.Listed thread = threads.get(i);
      String filled = with(i == threads.size() - 1 ? lastEntry : entry, NAME, thread.name());
      filled = with(filled, FUNCTION, thread.function());
      filled = with(filled, PRIORITY, thread.priority().name());
      text.add(with(filled, MODE, thread.deferred() ? "1" : "0"));
    }
    return text.toString();
  }

  private static String with(String entry, Pattern key, String value) {
    MatchResult old = key.matcher(entry).results().findFirst().orElseThrow();
    return entry.substring(0, old.start(1)) + value + entry.substring(old.end(1));
  }
}
