package timeslice.c.libc;

import timeslice.c.type.Kind;

/** Reads a number from a text, as {@code strtol}, {@code strtod} and {@code scanf} do. */
final class NumberReader {
  /** Where the number ends; 0 if no number was found. */
  int end;

  boolean outOfRange;

  private final CharSequence text;

  private int at;

  NumberReader(CharSequence text) {
    this.text = text;
  }

  private int peek(int ahead) {
    return at + ahead < text.length() ? Characters.lower(text.charAt(at + ahead)) : 0;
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
      outOfRange |= Long.compareUnsigned(value, Long.divideUnsigned(most - digit, radix)) > 0;
      value = value * radix + digit;
      end = ++at;
    }
    return outOfRange ? most : negative ? -value : value;
  }

  /** The kind is FLOAT or DOUBLE. */
  double real(Kind kind) {
    double sign = sign() ? -1 : 1;
    if (accept("infinity") || accept("inf")) {
      end = at;
      return sign * Double.POSITIVE_INFINITY;
    } else if (accept("nan")) {
      end = at;
      if (accept("(")) {
        while (digit(0, Character.MAX_RADIX) >= 0 || peek(0) == '_') {
          at++;
        }
        end = accept(")") ? at : end;
      }
      return Math.copySign(Double.NaN, sign);
    }
    int start = at;
    int radix = digit(peek(2) == '.' ? 3 : 2, 16) >= 0 && accept("0x") ? 16 : 10;
    if (digits(radix) + (accept(".") ? digits(radix) : 0) == 0) {
      return 0;
    }
    end = at;
    boolean zero = text.subSequence(start, end).chars().allMatch(c -> "0.xX".indexOf(c) >= 0);
    boolean exponent = accept(radix == 16 ? "p" : "e");
    at += exponent && (peek(0) == '+' || peek(0) == '-') ? 1 : 0;
    exponent = exponent && digits(10) > 0;
    end = exponent ? at : end;
    String number = text.subSequence(start, end) + (radix == 16 && !exponent ? "p0" : "");
    double value = kind == Kind.FLOAT ? Float.parseFloat(number) : Double.parseDouble(number);
    outOfRange =
        Double.isInfinite(value)
            || (!zero && value < (kind == Kind.FLOAT ? Float.MIN_NORMAL : Double.MIN_NORMAL));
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
