package timeslice.c.libc;

import java.util.function.IntUnaryOperator;
import timeslice.c.supply.Row;

/** The functions of {@code ctype.h}. For "true" they return the same bit as glibc. */
final class Characters {
  private Characters() {}

  static Row<Libc.Caller> row(String name) {
    return switch (name) {
      case "tolower" -> of(c -> lower(unsigned(c)));
      case "toupper" -> of(c -> isLower(c) ? c - 'a' + 'A' : unsigned(c));
      case "isupper" -> of(c -> lower(c) != c ? 0x100 : 0);
      case "islower" -> of(c -> isLower(c) ? 0x200 : 0);
      case "isalpha" -> of(c -> isLower(lower(c)) ? 0x400 : 0);
      case "isdigit" -> of(c -> isDigit(c) ? 0x800 : 0);
      case "isxdigit" -> of(c -> isDigit(c) || (lower(c) >= 'a' && lower(c) <= 'f') ? 0x1000 : 0);
      case "isspace" -> of(c -> isSpace(c) ? 0x2000 : 0);
      case "isprint" -> of(c -> isGraphic(c) || c == ' ' ? 0x4000 : 0);
      case "isgraph" -> of(c -> isGraphic(c) ? 0x8000 : 0);
      case "isblank" -> of(c -> c == ' ' || c == '\t' ? 1 : 0);
      case "iscntrl" -> of(c -> (c >= 0 && c < ' ') || c == 0x7F ? 2 : 0);
      case "ispunct" -> of(c -> isGraphic(c) && !isLower(lower(c)) && !isDigit(c) ? 4 : 0);
      case "isalnum" -> of(c -> isLower(lower(c)) || isDigit(c) ? 8 : 0);
      case "isascii" -> of(c -> c >= 0 && c < 0x80 ? 1 : 0);
      default -> throw Row.missing(name);
    };
  }

  private static Row<Libc.Caller> of(IntUnaryOperator function) {
    return Row.inMemory(call -> function.applyAsInt(call.integer(0)));
  }

  /** A negative char, but not EOF, stands for its byte. */
  private static int unsigned(int c) {
    return c >= Byte.MIN_VALUE && c < -1 ? c & 0xFF : c;
  }

  private static boolean isLower(int c) {
    return c >= 'a' && c <= 'z';
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isGraphic(int c) {
    return c > ' ' && c < 0x7F;
  }

  static int lower(int c) {
    return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c;
  }

  static boolean isSpace(int c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
  }
}
