package timeslice.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.StringJoiner;

/** Numbers as every sentence of the product writes them, whatever the locale. */
public final class Words {
  private static final long[] UNITS = {
    86_400 * Time.SECOND, 3600 * Time.SECOND, 60 * Time.SECOND, Time.SECOND
  };
  private static final String[] UNIT_NAMES = {" d", " h", " min", " s"};

  private Words() {}

  /** 12,340. */
  public static String count(long number) {
    return grouped(Long.toString(number));
  }

  private static String grouped(String number) {
    StringBuilder text = new StringBuilder(number);
    int point = number.indexOf('.');
    int first = number.startsWith("-") ? 1 : 0;
    for (int at = (point < 0 ? number.length() : point) - 3; at > first; at -= 3) {
      text.insert(at, ',');
    }
    return text.toString();
  }

  /** 1 thread, 2 threads. */
  public static String count(long number, String noun) {
    return count(number) + " " + noun + (number == 1 ? "" : "s");
  }

  /** A {@link Time} as 12,340 ms, or 0.4 ms. */
  public static String ms(long time) {
    return bare(time) + " ms";
  }

  /** The same without the unit. */
  public static String bare(long time) {
    return grouped(Time.plain(time));
  }

  /** Rounded to two places, without trailing zeros: 15.67, 17. */
  public static String decimal(Number number) {
    return exact(rounded(number));
  }

  /** With all of its decimals. */
  public static String exact(BigDecimal number) {
    return grouped(number.stripTrailingZeros().toPlainString());
  }

  /** To two places. */
  public static BigDecimal rounded(Number number) {
    return new BigDecimal(number.toString()).setScale(2, RoundingMode.HALF_UP);
  }

  /** A length of time, rounded in a unit that suits it: 300 ms, 12.34 s, 10 d. */
  public static String duration(long time) {
    for (int i = 0; i < UNITS.length; i++) {
      if (time >= 2 * UNITS[i]) {
        return decimal((double) time / UNITS[i]) + UNIT_NAMES[i];
      }
    }
    return ms(time);
  }

  /** An exact time, in the units that it needs: 1.39 s, 10 d 20 s. */
  public static String time(long time) {
    StringJoiner text = new StringJoiner(" ");
    long rest = time;
    for (int i = 0; i < UNITS.length - 1; i++) {
      if (rest >= UNITS[i]) {
        text.add(count(rest / UNITS[i]) + UNIT_NAMES[i]);
        rest %= UNITS[i];
      }
    }
    if (rest > 0 || time == 0) {
      text.add(exact(BigDecimal.valueOf(rest, 6)) + " s");
    }
    return text.toString();
  }

  /** Makes control characters visible, so that a text cannot control a terminal or break a file. */
  public static String printable(String text) {
    if (isPrintable(text)) {
      return text;
    }
    StringBuilder shown = new StringBuilder();
    for (int point : text.codePoints().toArray()) {
      if (!isControl(point)) {
        shown.appendCodePoint(point);
      } else if (point < 0x100) {
        shown.append(point < 0x10 ? "\\x0" : "\\x").append(Integer.toHexString(point));
      } else {
        shown.append("\\u").append(Integer.toHexString(point));
      }
    }
    return shown.toString();
  }

  /** Escapes the text for HTML or XML. */
  public static String markup(String text) {
    return printable(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  /** Whether a character is twice as wide as a Latin one, as in Chinese, Japanese and Korean. */
  public static boolean isWide(char character) {
    return (character >= 0x2e80 && character <= 0xd7a3)
        || (character >= 0xff01 && character <= 0xff60);
  }

  private static boolean isPrintable(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (isControl(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isControl(int point) {
    boolean reordersText =
        (point >= 0x2028 && point <= 0x202e) || (point >= 0x2066 && point <= 0x2069);
    boolean noCharacter =
        (point >= 0xd800 && point <= 0xdfff) || point == 0xfffe || point == 0xffff;
    return (Character.isISOControl(point) && point != '\t') || reordersText || noCharacter;
  }
}
