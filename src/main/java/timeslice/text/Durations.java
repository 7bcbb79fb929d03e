package timeslice.text;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a time as people type it. */
public final class Durations {
  private static final Pattern PART =
      Pattern.compile("\\s*(\\d+\\.?\\d*|\\.\\d+)\\s*([a-zµμ]*)\\s*");
  private static final Pattern THOUSANDS =
      Pattern.compile("(?<=\\d)(?<!(?<![\\d,_])0)[,_](?=\\d{3}(?!\\d))");

  private Durations() {}

  /**
   * "1390", "1.5 s", "2 h", "10 d 20 s" or "12,340 ms", as a {@link Time}.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static long parse(String text) {
    String typed =
        THOUSANDS.matcher(text.toLowerCase(Locale.ROOT)).replaceAll("").replace(',', '.');
    Matcher part = PART.matcher(typed);
    BigDecimal total = BigDecimal.ZERO;
    do {
      // Only the last part may go without a unit.
      if (!part.lookingAt() || (part.group(2).isEmpty() && part.end() < typed.length())) {
        throw notATime(text);
      }
      BigDecimal unit = BigDecimal.valueOf(unit(part.group(2), text));
      total = total.add(new BigDecimal(part.group(1)).multiply(unit));
      part.region(part.end(), typed.length());
    } while (part.regionStart() < typed.length());
    if (total.compareTo(BigDecimal.TEN.pow(15)) > 0) {
      throw new IllegalArgumentException("a time may be at most 10^12 (1,000,000,000,000) ms");
    }
    if (total.stripTrailingZeros().scale() > 0) {
      throw new IllegalArgumentException("\"" + text + "\" has more than three decimals of a ms");
    }
    return total.longValue();
  }

  private static long unit(String name, String text) {
    return switch (name) {
      case "us", "µs", "μs" -> 1;
      case "", "ms" -> Time.MS;
      case "s", "sec", "second", "seconds" -> Time.SECOND;
      case "m", "min", "minute", "minutes" -> 60 * Time.SECOND;
      case "h", "hr", "hour", "hours" -> 3600 * Time.SECOND;
      case "d", "day", "days" -> 86_400 * Time.SECOND;
      default -> throw notATime(text);
    };
  }

  private static IllegalArgumentException notATime(String text) {
    return new IllegalArgumentException(
        "\"" + text + "\" is not a time; write one such as 250 (ms), 1.5 s, 2 h or 10 d");
  }
}
