package timeslice.scenario.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import timeslice.setting.Key;
import timeslice.text.Text;

/** What a column of a table means, and the headings that say so. */
@SuppressWarnings("ImmutableEnumChecker") // A pattern is immutable.
public enum Column {
  NAME(
      "Name",
      Key.NAME,
      "((process(es)?|proc|jobs?|threads?|tasks?|p|s|sr|sl)"
          + " ?)?(name|id|no|number|#)|process(es)?|proc|jobs?|threads?|tasks?|p|[进進]程|行程|作[业業]"),
  ARRIVAL(
      "Arrival",
      Key.ARRIVAL,
      "(time of"
          + " )?(arrival|arrives?|arriving|arr|submit|submission|release|ready|entry|offset|phase)("
          + " at)?|a ?t|(到[达達]|提交)"),
  BURST(
      "CPU burst",
      Key.BURSTS,
      "((total|estimated|expected|required|job|process) )?(cpu"
          + " ?)?(bursts?|brust|service|execution|execute|exec|run|running|processing|computation|compute|duration|length|cpu|wcet)("
          + " time)?( (required|needed))?|(process|job) time|b ?t|e ?t|ts|c|e|([运運执執]行|服[务務])"),
  IO("I/O burst", Key.BURSTS, "i ?o( (bursts?|wait|duration))?"),
  PRIORITY(
      "Priority",
      Key.PRIORITY,
      "priorit(y|ies)( (no|number|level))?|prio?|pr|rank|queue( (no|number|level))?|[优優]先[级級权權数]?"),
  WEIGHT("Weight", Key.WEIGHT, "weight|tickets?|shares?"),
  NICE("Nice", Key.NICE, "nice(ness| value)?"),
  PERIOD("Period", Key.PERIOD, "(time )?period|t|[周週]期"),
  DEADLINE("Deadline after arrival", Key.DEADLINE, "(relative )?deadline|d"),
  DUE("Deadline from time 0", Key.DEADLINE, "(absolute|ending|completion) deadline"),
  REPEAT("Repeat", Key.REPEAT, "repeats?"),
  ANSWER(
      "An answer: leave it out",
      null,
      "(normali[sz]ed )?(completion|completed?|finish(ing|ed)?|end(ing)?|exit|turn"
          + " ?around|wait(ing)?|queue?ing|response|start(ing)?|remaining)|[cfwrst] ?t|n?t ?a"
          + " ?t|tr( ts)?|(完成|[周週][转轉]|等待|[开開]始)"),
  OTHER("Leave it out", null, "(?!)");

  private static final String FILLER =
      "( ?(times?|[时時][间間]))?( (in )?(" + Amounts.UNITS + "|units?))?( ?\\d)?";
  private static final Pattern BRACKETS = Pattern.compile("[(\\[][^)\\]]*[)\\]]");

  private final String title;
  final @Nullable Key key;
  private final Pattern heading;

  Column(String title, @Nullable Key key, String headings) {
    this.title = title;
    this.key = key;
    heading = Pattern.compile("(?:" + headings + ")" + (key == Key.NAME ? "" : Column.FILLER));
  }

  /** Matches the heading without its brackets first, and then the text in the brackets. */
  static Column of(String heading) {
    Column outside = exactly(BRACKETS.matcher(heading).replaceAll(" ").replaceFirst("=.*", ""));
    Matcher inside = BRACKETS.matcher(heading);
    return outside == OTHER
            && inside.find()
            && inside.start() > 0
            && words(inside.group()).length() > 1
        ? exactly(inside.group())
        : outside;
  }

  private static Column exactly(String heading) {
    String words = words(heading);
    for (Column column : values()) {
      if (words.length() <= 60 && column.heading.matcher(words).matches()) {
        return column;
      }
    }
    return OTHER;
  }

  /** In lower case, with one space for whatever is no letter or digit. */
  static String words(String heading) {
    return Text.foldCase(heading.replaceAll("(?<=\\p{Ll})(?=\\p{Lu}\\p{Ll})", " "))
        .replaceAll("[^\\p{L}\\d#]+", " ")
        .strip();
  }

  boolean isTime() {
    return key != null && key.values.isTime();
  }

  @Override
  public String toString() {
    return title;
  }
}
