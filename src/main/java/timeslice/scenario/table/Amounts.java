package timeslice.scenario.table;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The numbers in a table's cells, with their units and decimal commas. */
final class Amounts {
  static final String UNITS =
      "ms|msecs?|milliseconds?|s|secs?|seconds?|[uμ]s|microseconds?|mins?|minutes?";

  private static final Pattern NUMBER =
      Pattern.compile("[+-]?\\.?\\d[\\d.,]*+ ?(?i:" + UNITS + ")?");
  private static final Pattern LIST = Pattern.compile("\\[?\\d[\\d.]*+[, ].*\\d]?");
  private static final Pattern UNIT = Pattern.compile("(?i)(?<![\\p{L}])(" + UNITS + ")[)\\]]?$");

  /** Such as "1 (highest)". */
  static final Pattern REMARKED = Pattern.compile("(-?\\d+) ?\\([^)\\d]*\\)");

  private Amounts() {}

  /** A list of bursts also counts as a number. */
  static boolean isNumber(String cell) {
    return NUMBER.matcher(cell).matches()
        || LIST.matcher(cell).matches()
        || REMARKED.matcher(cell).matches();
  }

  static boolean isUnit(String word) {
    return word.matches("(?i)" + UNITS);
  }

  /** The unit at the end of a heading or a number, in ms; null if there is none. */
  static @Nullable BigDecimal unitOf(String text) {
    Matcher unit = UNIT.matcher(text);
    if (!unit.find()) {
      return null;
    }
    String name = unit.group(1).toLowerCase(Locale.ROOT);
    return new BigDecimal(
        name.startsWith("s")
            ? "1000"
            : name.startsWith("min") ? "60000" : name.matches("ms.*|mil.*") ? "1" : "0.001");
  }

  /** A number as a scenario has it. Anything else stays as it is. */
  static String plain(String cell, boolean decimalComma) {
    if (!NUMBER.matcher(cell).matches()) {
      return cell;
    }
    String number = UNIT.matcher(cell).replaceFirst("").strip();
    if (!decimalComma && number.matches("[1-9]\\d{0,2}(,\\d{3})+(\\.\\d+)?")) {
      return number.replace(",", "");
    }
    return number.matches("[+-]?\\d+,\\d+") ? number.replace(',', '.') : number;
  }
}
