package timeslice.homework.trace;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import timeslice.kernel.thread.State;

/**
 * A student's report, read by its words and numbers, whatever its borders. Anything unclear is left
 * unread, and never guessed.
 */
public final class PrintedReport {
  /**
   * One thread's row.
   *
   * @param priorities base and current, or empty if they cannot be read
   * @param times queueing and waiting in ms, or empty likewise
   * @param first its first number, which is the TID in the assignment's own table
   */
  public record Row(
      String name,
      State state,
      @Nullable String tid,
      List<String> priorities,
      List<Double> times,
      String first) {}

  private static final int LONGEST_LINE = 400;
  private static final Pattern ESCAPE = Pattern.compile("\\e\\[[0-9;?]*[A-Za-z]");
  private static final Pattern NAME =
      pattern("(?:resource)?recla(?:i(?:m(?:er)?)?)?|(?<![a-z])f[1-5](?!\\d)");
  private static final Pattern TID = pattern("(?<![a-z])[tp]?id(?![a-z])");
  private static final Pattern BASE = pattern("(?<![a-z])(?:b[_ .-]?pr|base|init|orig)");
  private static final Pattern CURRENT = pattern("(?<![a-z])(?:c[_ .-]?pr|cur|now)");
  private static final Pattern QUEUEING = time("q|queu[a-z]*|ready", "q|queued|queue?ing");
  private static final Pattern WAITING = time("w|wait[a-z]*", "w|waited");
  private static final Pattern OTHER_UNIT =
      pattern("ticks?\\b|\\bsec|\\d ?[un]?s\\b|\\([un]?s\\)|[(x*] ?10 ?ms");
  private static final Pattern WORD = pattern("[a-z_][a-z_0-9]*|-?\\d+(?:,\\d{3})*(?:\\.\\d+)?");
  private static final Pattern PRIORITY = pattern("[hml]|high|medium|mid|middle|med|low");
  private static final Map<State, Pattern> STATES =
      Map.of(
          State.RUNNING, pattern("run(?:ning)?$"),
          State.READY, pattern("ready$|runnable$"),
          State.WAITING, pattern("^wait|wait(?:ing)?$|^block|^sleep|^suspend"),
          State.TERMINATED, pattern("terminat|^dead$|^zombie$|^finished$"));

  private final String text;

  /** The first line that names both priorities, or both times; else empty. A title is neither. */
  private final String priorityHeadings;

  private final String timeHeadings;
  private final Map<String, Row> rows = new LinkedHashMap<>();

  public PrintedReport(String printed) {
    text = ESCAPE.matcher(printed).replaceAll("");
    priorityHeadings = lineWith(BASE, CURRENT);
    timeHeadings = lineWith(QUEUEING, WAITING);
    text.lines().filter(line -> line.length() <= LONGEST_LINE).forEach(this::read);
  }

  private String lineWith(Pattern one, Pattern other) {
    return text.lines().filter(one.asPredicate().and(other.asPredicate())).findFirst().orElse("");
  }

  private static Pattern pattern(String regex) {
    return Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
  }

  /** The heading or label of a time: Q_Time, "waiting time", or Q alone. */
  private static Pattern time(String beforeTime, String alone) {
    return pattern("(?<![a-z])(?:(?:" + beforeTime + ")[_ .-]?t(?:ime)?|" + alone + ")(?![a-z])");
  }

  private void read(String line) {
    List<String> names = names(line);
    if (names.size() != 1) {
      return;
    }
    String rest = line;
    for (Pattern label : List.of(NAME, QUEUEING, WAITING)) {
      rest = label.matcher(rest).replaceAll(" ");
    }
    List<String> words = WORD.matcher(rest).results().map(MatchResult::group).toList();
    List<State> states =
        STATES.keySet().stream()
            .filter(
                state -> words.stream().anyMatch(requireNonNull(STATES.get(state)).asPredicate()))
            .toList();
    List<String> numbers = words.stream().filter(word -> word.matches("-?\\d.*")).toList();
    // A sentence such as "f1 is READY after 10 ms" is no row.
    if (states.size() == 1 && numbers.size() >= 2) {
      List<String> priorities = priorities(words);
      // Without headings, only a number ahead of all words is surely the TID.
      List<Pattern> columns =
          namesTimes() || words.get(0).equals(numbers.get(0))
              ? numberColumns(numbers.size(), priorities.isEmpty())
              : List.of();
      String tid =
          columns.isEmpty() || at(TID, timeHeadings) < 0 ? null : numbers.get(columns.indexOf(TID));
      rows.putIfAbsent(
          names.get(0),
          new Row(
              names.get(0),
              states.get(0),
              tid,
              priorities,
              times(numbers, columns),
              numbers.get(0)));
    }
  }

  private static List<String> names(String text) {
    return NAME.matcher(text)
        .results()
        .map(
            name ->
                name.group().length() == 2 ? name.group().toLowerCase(Locale.ROOT) : "reclaimer")
        .distinct()
        .toList();
  }

  private List<String> priorities(List<String> words) {
    List<String> found =
        words.stream()
            .filter(PRIORITY.asMatchPredicate())
            .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT))
            .toList();
    if (found.size() != 2) {
      return List.of();
    }
    return at(CURRENT, priorityHeadings) < at(BASE, priorityHeadings)
        ? List.of(found.get(1), found.get(0))
        : found;
  }

  /**
   * What a row's numbers are: in the headings' order, or else the assignment's. Empty if unsure.
   */
  private List<Pattern> numberColumns(int count, boolean prioritiesMayBeNumbers) {
    List<Pattern> columns = new ArrayList<>(List.of(TID, QUEUEING, WAITING));
    if (count == 5
        && prioritiesMayBeNumbers
        && namesTimes()
        && timeHeadings.equals(priorityHeadings)) {
      columns.addAll(List.of(BASE, CURRENT));
    }
    columns.sort(Comparator.comparing(heading -> at(heading, timeHeadings)));
    return columns.size() == count ? columns : List.of();
  }

  private List<Double> times(List<String> numbers, List<Pattern> columns) {
    if (columns.isEmpty() || OTHER_UNIT.matcher(text).find()) {
      return List.of();
    }
    return Stream.of(QUEUEING, WAITING)
        .map(column -> Double.valueOf(numbers.get(columns.indexOf(column)).replace(",", "")))
        .toList();
  }

  private static int at(Pattern heading, String line) {
    Matcher found = heading.matcher(line);
    return found.find() ? found.start() : -1;
  }

  public Collection<Row> rows() {
    return rows.values();
  }

  public @Nullable Row row(String thread) {
    return rows.get(thread);
  }

  /** Whether the thread's name is anywhere in it, even outside a row. */
  public boolean mentions(String thread) {
    return names(text).contains(thread);
  }

  /** Whether its headings say which priority is which. */
  public boolean namesPriorities() {
    return !priorityHeadings.isEmpty();
  }

  /** Whether its headings say which time is which. */
  public boolean namesTimes() {
    return !timeHeadings.isEmpty();
  }
}
