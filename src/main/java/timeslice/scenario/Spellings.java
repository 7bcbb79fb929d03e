package timeslice.scenario;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The ways in which a value may be written, and the one way in which it is saved. */
final class Spellings {
  static final String ARRIVAL_FIRST = "arrival first";
  static final String EXPIRED_FIRST = "expired first";
  static final String NO_QUANTUM = "none";

  /** So many digits always fit a long. */
  private static final int SAFE_DIGITS = 18;

  private static final int LONGEST_NUMBER = 64;

  private Spellings() {}

  /** The canonical spelling of a value; one that cannot be understood stays as it is. */
  static String normalise(Key key, String text) {
    String canonical = canonical(key, text);
    return canonical != null ? canonical : text;
  }

  /** The canonical spelling of a value, in range or not; null if it cannot be understood. */
  static @Nullable String canonical(Key key, String text) {
    return switch (key.kind) {
      case TEXT -> text(key, text);
      case CHOICE -> choice(key, text);
      case FLAG -> flag(text);
      case NUMBER -> number(key, text);
      case LIST -> list(text);
    };
  }

  private static String text(Key key, String text) {
    if (key == Key.NAME) {
      // A call must find the thread by the name that the user sees.
      return Text.trim(text).replace('\u00A0', ' ').replace('\u202F', ' ');
    }
    return key == Key.NOTES ? text : Text.trim(text);
  }

  private static @Nullable String choice(Key key, String text) {
    return switch (key) {
      case PRIORITY -> priority(text);
      case CANCEL_MODE -> cancelMode(text);
      case TIE -> tie(text);
      default -> policy(text);
    };
  }

  private static @Nullable String priority(String text) {
    return switch (text.length() == 1 && text.charAt(0) < 0x80 ? text : Text.fold(text)) {
      case "H", "h", "high" -> "H";
      case "M", "m", "medium" -> "M";
      case "L", "l", "low" -> "L";
      default -> null;
    };
  }

  private static @Nullable String cancelMode(String text) {
    Long number = whole(text);
    if (number != null) {
      return number == 0 ? "0" : number == 1 ? "1" : null;
    }
    return switch (Text.fold(text)) {
      case "a", "async", "asynchronous" -> "0";
      case "d", "deferred" -> "1";
      default -> null;
    };
  }

  private static @Nullable String tie(String text) {
    return switch (Text.fold(text)) {
      case "arrivalfirst" -> ARRIVAL_FIRST;
      case "expiredfirst" -> EXPIRED_FIRST;
      default -> null;
    };
  }

  private static @Nullable String policy(String text) {
    PolicyKind policy = PolicyKind.of(text);
    return policy == null ? null : policy.id();
  }

  private static @Nullable String flag(String text) {
    // Folding drops a minus sign, and -1 is no flag.
    return switch (text.contains("-") ? text : Text.fold(text)) {
      case "true", "yes", "on", "1" -> "true";
      case "false", "no", "off", "0" -> "false";
      default -> null;
    };
  }

  private static @Nullable String number(Key key, String text) {
    if (isPlain(text)) {
      return text;
    }
    Long number = whole(text);
    if (number != null) {
      return number.toString();
    }
    return key == Key.QUANTUM && Text.fold(text).equals(NO_QUANTUM) ? NO_QUANTUM : null;
  }

  /** Whether the text is a number that is canonical already, as nearly all are. */
  private static boolean isPlain(String text) {
    return digits(text, 0, text.length()) > 0 && text.charAt(0) != '0';
  }

  private static @Nullable String list(String text) {
    StringBuilder list = new StringBuilder();
    ListItems items = new ListItems(text);
    while (items.next()) {
      Long number = items.number();
      if (number == null || items.count() > FileLimits.LIST_ITEMS) {
        return null;
      }
      if (items.count() > 1) {
        list.append(", ");
      }
      list.append(number.longValue());
    }
    return items.count() == 0 ? null : list.toString();
  }

  /** The value of a whole number such as 3, 3.0 or 1e3; null if it is none, or fits no long. */
  static @Nullable Long whole(String text) {
    return whole(text, 0, text.length());
  }

  static @Nullable Long whole(String text, int start, int end) {
    long value = digits(text, start, end);
    if (value >= 0) {
      return value;
    }
    return unusualWhole(Text.trim(text.substring(start, end)));
  }

  /** The quick way to a number: its value if it is nothing but digits, else -1. */
  static long digits(String text, int start, int end) {
    if (start == end || end - start > SAFE_DIGITS) {
      return -1;
    }
    long value = 0;
    for (int i = start; i < end; i++) {
      int digit = text.charAt(i) - '0';
      if (digit < 0 || digit > 9) {
        return -1;
      }
      value = value * 10 + digit;
    }
    return value;
  }

  private static @Nullable Long unusualWhole(String text) {
    if (text.isEmpty() || text.length() > LONGEST_NUMBER || Character.isLetter(text.charAt(0))) {
      return null;
    }
    try {
      // This looks at the exponent first, so 1e999999999 is never multiplied out.
      return new BigDecimal(text).longValueExact();
    } catch (NumberFormatException | ArithmeticException e) {
      return null;
    }
  }
}
