package timeslice.c.type;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One % of a printf format, such as {@code %-5ld}.
 *
 * @param start where it begins in the format; it ends at {@code end}
 * @param width this and the precision may be ABSENT or STAR
 * @param size the bytes of the integer that it prints
 * @param letter 0 if the format ends too soon
 */
public record Conversion(
    int start, int end, String flags, int width, int precision, int size, char letter) {
  public static final int ABSENT = -1;
  public static final int STAR = -2;

  /** Wider than any allowed text, so all larger numbers can be treated as this one. */
  private static final int HUGE = 1 << 24;

  private static final int LONGEST_NUMBER = 340;

  public static List<Conversion> allOf(String format) {
    List<Conversion> all = new ArrayList<>();
    for (int at = format.indexOf('%'); at >= 0; ) {
      Conversion conversion = parse(format, at);
      all.add(conversion);
      at = format.indexOf('%', conversion.end);
    }
    return all;
  }

  public static Conversion parse(String format, int start) {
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
        size(format.substring(precisionEnd, sizeEnd)),
        complete ? format.charAt(sizeEnd) : '\0');
  }

  /** The size of an integer with this length modifier, such as "l" or "hh". */
  public static int size(String letters) {
    return switch (letters) {
      case "hh" -> Byte.BYTES;
      case "h" -> Short.BYTES;
      case "" -> Integer.BYTES;
      default -> Long.BYTES;
    };
  }

  private static int skipNumber(String format, int start) {
    return format.startsWith("*", start) ? start + 1 : skip(format, start, "0123456789");
  }

  /** Where a run of these characters ends. */
  public static int skip(String text, int start, String characters) {
    int end = start;
    while (end < text.length() && characters.indexOf(text.charAt(end)) >= 0) {
      end++;
    }
    return end;
  }

  /** The value of a width or a precision. */
  public static int number(String digits) {
    if (digits.equals("*")) {
      return STAR;
    }
    int value = 0;
    for (int i = 0; i < digits.length(); i++) {
      value = Math.min(HUGE, value * 10 + digits.charAt(i) - '0');
    }
    return value;
  }

  /** Why one of these cannot be printed at all; null if all can. */
  public static @Nullable String refusal(List<Conversion> conversions) {
    for (Conversion conversion : conversions) {
      if ("n$CS".indexOf(conversion.letter) >= 0) {
        return "%"
            + conversion.letter
            + " is not supported; use %d, %u, %x, %c, %s, %f, %g, %p or %%";
      }
    }
    return null;
  }

  /** Why these values do not fit these conversions; null if they do. */
  public static @Nullable String misfit(List<Conversion> conversions, List<Type> values) {
    int next = 0;
    for (Conversion conversion : conversions) {
      int stars = (conversion.width == STAR ? 1 : 0) + (conversion.precision == STAR ? 1 : 0);
      for (int i = 0; i < stars + (conversion.takesValue() ? 1 : 0); i++) {
        if (next == values.size()) {
          return "the format needs more values than it is given; add them, or write %% for a %";
        }
        Type type = values.get(next++);
        String wanted = wanted(i < stars ? 'd' : conversion.letter, type);
        if (wanted != null) {
          return "value " + next + " of the format must be " + wanted + ", not " + type.spelling();
        }
      }
    }
    return null;
  }

  private static @Nullable String wanted(char letter, Type type) {
    if (letter == 's') {
      return type.isString() || (type.isPointer() && type.target().isVoid()) ? null : "a string";
    } else if (letter == 'p') {
      return type.isPointer() ? null : "a pointer";
    } else if (isReal(letter)) {
      return type.kind().isFloating() ? null : "a floating point number";
    }
    return type.isInteger() ? null : "an integer";
  }

  public static boolean isReal(char letter) {
    return "aAeEfFgG".indexOf(letter) >= 0;
  }

  private boolean takesValue() {
    return "diuoxXbBcsp".indexOf(letter) >= 0 || isReal(letter);
  }

  public boolean has(char flag) {
    return flags.indexOf(flag) >= 0;
  }

  /** The most bytes that this conversion can print, not counting the bytes of a string. */
  public int longest() {
    boolean starred = width == STAR || precision == STAR;
    return starred ? HUGE : Math.max(width, Math.max(0, precision) + LONGEST_NUMBER);
  }
}
