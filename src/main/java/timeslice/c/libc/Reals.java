package timeslice.c.libc;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Formats a finite number that is not negative. Like glibc, it rounds from the exact value. */
final class Reals {
  private static final int DEFAULT_PRECISION = 6;

  /** After this many digits, every digit of a double is 0. */
  private static final int EXACT = 1100;

  private static final int HEX_DIGITS = 13;

  private Reals() {}

  /** The letter is a, e, f or g. With {@code #}, the point and the trailing zeros always stay. */
  static String format(double value, char letter, int precision, boolean alternate) {
    int places = precision < 0 ? DEFAULT_PRECISION : precision;
    BigDecimal exact = new BigDecimal(value);
    return switch (letter) {
      case 'f' -> fixed(exact, places, alternate);
      case 'e' -> scientific(exact, places, alternate, false);
      case 'g' -> general(exact, Math.max(1, places), alternate);
      default -> hexadecimal(value, precision, alternate);
    };
  }

  private static String fixed(BigDecimal exact, int places, boolean point) {
    return exact.setScale(Math.min(places, EXACT), RoundingMode.HALF_EVEN).toPlainString()
        + (places == 0 && point ? "." : "0".repeat(Math.max(0, places - EXACT)));
  }

  private static int exponent(BigDecimal exact, int digits) {
    BigDecimal rounded =
        exact.round(new MathContext(Math.min(digits, EXACT), RoundingMode.HALF_EVEN));
    return rounded.precision() - rounded.scale() - 1;
  }

  private static String scientific(BigDecimal exact, int places, boolean point, boolean trim) {
    int exponent = exponent(exact, places + 1);
    String digits = fixed(exact.movePointLeft(exponent), places, point);
    return (trim ? trimmed(digits) : digits)
        + (exponent < 0 ? "e-" : "e+")
        + (Math.abs(exponent) < 10 ? "0" : "")
        + Math.abs(exponent);
  }

  private static String general(BigDecimal exact, int digits, boolean alternate) {
    int exponent = exponent(exact, digits);
    if (exponent < -4 || exponent >= digits) {
      return scientific(exact, digits - 1, alternate, !alternate);
    }
    String text = fixed(exact, digits - 1 - exponent, alternate);
    return alternate ? text : trimmed(text);
  }

  private static String trimmed(String digits) {
    int end = digits.length();
    if (digits.contains(".")) {
      while (digits.charAt(end - 1) == '0') {
        end--;
      }
    }
    return digits.substring(0, digits.charAt(end - 1) == '.' ? end - 1 : end);
  }

  private static String hexadecimal(double value, int precision, boolean point) {
    int exponent = value == 0 ? 0 : Math.max(Double.MIN_EXPONENT, Math.getExponent(value));
    int places = precision < 0 ? HEX_DIGITS : Math.min(precision, HEX_DIGITS);
    String digits = Long.toHexString((long) Math.rint(Math.scalb(value, 4 * places - exponent)));
    digits =
        "0".repeat(places + 1 - digits.length())
            + digits
            + "0".repeat(Math.max(0, precision - places));
    digits = digits.charAt(0) + "." + digits.substring(1);
    digits = precision <= 0 ? trimmed(digits) : digits;
    return digits
        + (point && !digits.contains(".") ? "." : "")
        + (exponent < 0 ? "p" : "p+")
        + exponent;
  }
}
