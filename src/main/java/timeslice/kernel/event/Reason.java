package timeslice.kernel.event;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import timeslice.text.Words;

/**
 * Why a policy decided as it did. The text is built only when it is needed.
 *
 * @param pattern a clause with a placeholder for each fact: {} in general, {n} for a count, {ms}
 *     for a time, or {t} for a time without its unit
 */
public record Reason(String pattern, List<Object> facts) {
  private static final Pattern BLANK = Pattern.compile("\\{(\\w*)}");

  public static Reason of(String pattern, Object... facts) {
    return new Reason(pattern, Arrays.asList(facts));
  }

  /** Without a full stop, such as "it has 4 ms left, and P1 has 7". */
  @Override
  public String toString() {
    Iterator<Object> next = facts.iterator();
    return BLANK
        .matcher(pattern)
        .replaceAll(blank -> Matcher.quoteReplacement(shown(blank.group(1), next.next())));
  }

  private static String shown(String form, Object fact) {
    return switch (form) {
      case "ms" -> Words.ms((Long) fact);
      case "t" -> Words.bare((Long) fact);
      case "n" -> Words.count((Long) fact);
      default -> fact.toString();
    };
  }
}
