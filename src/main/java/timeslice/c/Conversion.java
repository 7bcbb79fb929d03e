package timeslice.c;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One % of a printf format, such as {@code %-5ld}.
 *
 * @param start its place in the format, which it takes up to {@code end}
 * @param width this and the precision may be ABSENT or STAR
 * @param size the bytes of the integer that it prints
 * @param letter 0 if the format ends too soon
 */
record Conversion(
    int start, int end, String flags, int width, int precision, int size, char letter) {
  static final int ABSENT = -1;
  static final int STAR = -2;

  private static final int LONGEST_NUMBER = 24;

  static List<Conversion> allOf(String format) {
    List<Conversion> all = new ArrayList<>();
    for (int at = format.indexOf('%'); at >= 0; ) {
      Conversion conversion = parse(format, at);
      all.add(conversion);
      at = format.indexOf('%', conversion.end);
    }
    return all;
  }

  private static Conversion parse(String format, int start) {
    int flagsEnd = skip(format, start + 1, "-+ #0'");
    int widthEnd = skipNumber(format, flagsEnd);
    boolean dot = format.startsWith(".", widthEnd);
    int precisionEnd = dot ? skipNumber(format, widthEnd + 1) : widthEnd;
    int sizeEnd = skip(format, precisionEnd, "hlLzjt");
    boolean complete = sizeEnd < format.length();
    return new Conversion(
        start,
        complete ? sizeEnd + 1 : sizeEnd,
        format.substring(start + 1, flagsEnd),
        widthEnd == flagsEnd ? ABSENT : number(format.substring(flagsEnd, widthEnd)),
        dot ? number(format.substring(widthEnd + 1, precisionEnd)) : ABSENT,
        switch (format.substring(precisionEnd, sizeEnd)) {
          case "hh" -> Byte.BYTES;
          case "h" -> Short.BYTES;
          case "" -> Integer.BYTES;
          default -> Long.BYTES;
        },
        complete ? format.charAt(sizeEnd) : '\0');
  }

  private static int skipNumber(String format, int start) {
    return format.startsWith("*", start) ? start + 1 : skip(format, start, "0123456789");
  }

  private static int skip(String format, int start, String characters) {
    int end = start;
    while (end < format.length() && characters.indexOf(format.charAt(end)) >= 0) {
      end++;
    }
    return end;
  }

  private static int number(String digits) {
    if (digits.equals("*")) {
      return STAR;
    }
    int value = 0;
    for (int i = 0; i < digits.length(); i++) {
      value = Math.min(Bounds.TEXT + 1, value * 10 + digits.charAt(i) - '0');
    }
    return value;
  }

  /** Why these values do not fit these conversions; null if they do. */
  static @Nullable String problem(List<Conversion> conversions, List<Type> values) {
    int next = 0;
    for (Conversion conversion : conversions) {
      char letter = conversion.letter;
      if ("aAeEfFgG".indexOf(letter) >= 0) {
        return "%" + letter + " cannot be used: " + Vocabulary.FLOATS;
      } else if ("pnm$CS".indexOf(letter) >= 0) {
        return "%" + letter + " is not supported; use %d, %i, %u, %o, %x, %X, %c, %s or %%";
      }
      int stars = (conversion.width == STAR ? 1 : 0) + (conversion.precision == STAR ? 1 : 0);
      for (int i = 0; i < stars + (conversion.takesValue() ? 1 : 0); i++) {
        if (next == values.size()) {
          return "the format needs more values than it is given; add them, or write %% for a %";
        }
        Type type = values.get(next++);
        boolean string = i == stars && letter == 's';
        if (string ? !type.isString() : !type.isInteger()) {
          String wanted = string ? "a string" : "an integer";
          return "value " + next + " of the format must be " + wanted + ", not " + type.spelling();
        }
      }
    }
    return null;
  }

  boolean takesValue() {
    return "diuoxXcs".indexOf(letter) >= 0;
  }

  boolean has(char flag) {
    return flags.indexOf(flag) >= 0;
  }

  /** The most bytes that it can print, the bytes of a string aside. */
  int longest() {
    boolean starred = width == STAR || precision == STAR;
    return starred ? Bounds.TEXT : Math.max(width, Math.max(0, precision) + LONGEST_NUMBER);
  }
}
