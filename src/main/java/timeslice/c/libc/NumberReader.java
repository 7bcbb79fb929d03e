package timeslice.c.libc;

/** Reads a number from a text, as {@code strtol}, {@code strtod} and {@code scanf} do. */
final class NumberReader {
  /** Where the number ends; equal to the start if no number was found. */
  int end;

  boolean overflowed;

  private final CharSequence text;
  private final int limit;
  private int at;

  NumberReader(CharSequence text, int start, int most) {
    this.text = text;
    this.limit = (int) Math.min(text.length(), (long) start + most);
    this.at = start;
    this.end = start;
  }

  private int peek(int ahead) {
    return at + ahead < limit ? Characters.lower(text.charAt(at + ahead)) : 0;
  }

  private int digit(int ahead, int radix) {
    return peek(ahead) < 0x80 ? Character.digit(peek(ahead), radix) : -1;
  }

  private boolean accept(String word) {
    for (int i = 0; i < word.length(); i++) {
      if (peek(i) != word.charAt(i)) {
        return false;
      }
    }
    at += word.length();
    return true;
  }

  /** Returns whether the number is negative. */
  private boolean sign() {
    while (Characters.isSpace(peek(0))) {
      at++;
    }
    return !accept("+") && accept("-");
  }

  /** With radix 0, the number's own prefix decides. */
  long integer(int wanted, boolean signed) {
    boolean negative = sign();
    boolean hex = (wanted == 0 || wanted == 16) && digit(2, 16) >= 0 && accept("0x");
    int radix = hex ? 16 : wanted != 0 ? wanted : peek(0) == '0' ? 8 : 10;
    long most = !signed ? -1 : negative ? Long.MIN_VALUE : Long.MAX_VALUE;
    long value = 0;
    for (int digit = digit(0, radix); digit >= 0; digit = digit(0, radix)) {
      overflowed |= Long.compareUnsigned(value, Long.divideUnsigned(most - digit, radix)) > 0;
      value = value * radix + digit;
      end = ++at;
    }
    return overflowed ? most : negative ? -value : value;
  }

  double real() {
    double sign = sign() ? -1 : 1;
    if (accept("infinity") || accept("inf")) {
      end = at;
      return sign * Double.POSITIVE_INFINITY;
    } else if (accept("nan")) {
      end = at;
      return Double.NaN;
    }
    int start = at;
    int radix = digit(2, 16) >= 0 && accept("0x") ? 16 : 10;
    if (digits(radix) + (accept(".") ? digits(radix) : 0) == 0) {
      return 0;
    }
    end = at;
    boolean exponent = accept(radix == 16 ? "p" : "e");
    at += exponent && (peek(0) == '+' || peek(0) == '-') ? 1 : 0;
    exponent = exponent && digits(10) > 0;
    end = exponent ? at : end;
    double value =
        Double.parseDouble(text.subSequence(start, end) + (radix == 16 && !exponent ? "p0" : ""));
    overflowed = Double.isInfinite(value);
    return sign * value;
  }

  private int digits(int radix) {
    int start = at;
    while (digit(0, radix) >= 0) {
      at++;
    }
    return at - start;
  }
}
