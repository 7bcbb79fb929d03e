package timeslice.c.lex;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Locale;
import timeslice.c.type.Kind;
import timeslice.c.type.Numbers;

/** Reads numbers, characters and strings. A string is held as one char for each of its bytes. */
public final class Literals {
  /** The value of a number or a character constant. */
  public record Numeral(Kind kind, long value) {}

  public static final String ONE_BYTE =
      "a character constant holds one byte; put a string in double quotes";

  private static final String ESCAPES = "abefnrtv";
  private static final String ESCAPED = "\007\b\033\f\n\r\t\013";
  private static final List<String> SUFFIXES =
      List.of("", "u", "l", "ul", "lu", "ll", "ull", "llu");

  private Literals() {}

  public static Numeral number(Token token) throws CompileError {
    String text = token.text().toLowerCase(Locale.ROOT);
    int radix =
        text.startsWith("0x") ? 16 : text.startsWith("0b") ? 2 : text.startsWith("0") ? 8 : 10;
    if (text.contains(".") || text.contains(radix == 16 ? "p" : "e")) {
      return real(token, text);
    }
    int start = radix == 16 || radix == 2 ? 2 : 0;
    int end = endOfDigits(text, start, text.length(), radix);
    String suffix = text.substring(end);
    if (end == start || !SUFFIXES.contains(suffix)) {
      throw noNumber(token);
    }
    try {
      long value = Long.parseUnsignedLong(text.substring(start, end), radix);
      return new Numeral(kindOf(value, suffix, radix), value);
    } catch (NumberFormatException e) {
      throw token.error("this number is too large; the largest is 18446744073709551615");
    }
  }

  private static Numeral real(Token token, String text) throws CompileError {
    Kind kind =
        text.endsWith("f") ? Kind.FLOAT : text.endsWith("l") ? Kind.LONG_DOUBLE : Kind.DOUBLE;
    String digits = kind == Kind.DOUBLE ? text : text.substring(0, text.length() - 1);
    try {
      double value = kind == Kind.FLOAT ? Float.parseFloat(digits) : Double.parseDouble(digits);
      return new Numeral(kind, Numbers.real(kind, value));
    } catch (NumberFormatException e) {
      throw noNumber(token);
    }
  }

  private static CompileError noNumber(Token token) {
    return token.error(
        token.quoted() + " is not a number; write one like 42, 052, 0x2A, 42UL or 4.2");
  }

  /** The first type that holds the value. Only a suffix makes a decimal int unsigned. */
  private static Kind kindOf(long value, String suffix, int radix) {
    boolean unsigned = suffix.contains("u");
    if (suffix.contains("ll")) {
      return unsigned || value < 0 ? Kind.UNSIGNED_LONG_LONG : Kind.LONG_LONG;
    } else if (!suffix.contains("l")) {
      if (!unsigned && value >>> 31 == 0) {
        return Kind.INT;
      } else if ((unsigned || radix != 10) && value >>> 32 == 0) {
        return Kind.UNSIGNED_INT;
      }
    }
    return unsigned || value < 0 ? Kind.UNSIGNED_LONG : Kind.LONG;
  }

  public static Numeral character(Token token) throws CompileError {
    Kind unit = unit(token);
    String bytes = bytes(token, unit);
    if (bytes.isEmpty() || (unit != Kind.CHAR && bytes.length() != unit.size)) {
      throw token.error(ONE_BYTE);
    }
    int value = 0;
    if (bytes.length() > unit.size) {
      for (int i = 0; i < bytes.length(); i++) {
        value = (value << Byte.SIZE) | bytes.charAt(i);
      }
      return new Numeral(Kind.INT, value);
    }
    for (int i = 0; i < unit.size; i++) {
      value |= bytes.charAt(i) << (Byte.SIZE * i);
    }
    return new Numeral(unit == Kind.CHAR ? Kind.INT : unit, unit.wrap(value));
  }

  /** Whether it is a constant such as 'ab', whose bytes gcc packs into an int. */
  public static boolean isPacked(Token token) throws CompileError {
    return token.sort() == Token.Sort.CHARACTER
        && unit(token) == Kind.CHAR
        && bytes(token, Kind.CHAR).length() > 1;
  }

  /** The kind of each character of a literal, as given by its prefix. */
  public static Kind unit(Token token) {
    return switch (token.text().charAt(0)) {
      case 'L' -> Kind.INT;
      case 'U' -> Kind.UNSIGNED_INT;
      case 'u' -> token.text().startsWith("u8") ? Kind.CHAR : Kind.UNSIGNED_SHORT;
      default -> Kind.CHAR;
    };
  }

  /** Joins the string literals that come next. */
  public static String string(Tokens tokens) throws CompileError {
    Kind unit = unit(tokens.peek());
    StringBuilder joined = new StringBuilder();
    while (tokens.peek().sort() == Token.Sort.STRING) {
      joined.append(bytes(tokens.take(), unit));
    }
    return joined.toString();
  }

  public static String encode(String text) {
    return new String(text.getBytes(UTF_8), ISO_8859_1);
  }

  public static String decode(String bytes) {
    return new String(bytes.getBytes(ISO_8859_1), UTF_8);
  }

  /** A string literal that holds this text. */
  static String quote(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  static String bytes(Token token, Kind unit) throws CompileError {
    int last = token.text().length() - 1;
    String text = token.text().substring(token.text().indexOf(token.text().charAt(last)) + 1, last);
    StringBuilder bytes = new StringBuilder();
    int at = 0;
    while (at < text.length()) {
      int next = text.codePointAt(at);
      if (next == '\\') {
        at = escape(token, text, at + 1, unit, bytes);
      } else {
        addCharacter(next, unit, bytes);
        at += Character.charCount(next);
      }
    }
    return bytes.toString();
  }

  /** Adds what follows a backslash, and returns where it ends. */
  private static int escape(Token token, String text, int at, Kind unit, StringBuilder bytes)
      throws CompileError {
    char letter = text.charAt(at);
    if (letter >= '0' && letter <= '7') {
      int end = endOfDigits(text, at, 3, 8);
      addUnit(valueOf(text, at, end, 8), unit, bytes);
      return end;
    } else if (letter != 'x' && letter != 'u' && letter != 'U') {
      int known = ESCAPES.indexOf(letter);
      addCharacter(known < 0 ? letter : ESCAPED.charAt(known), unit, bytes);
      return at + 1;
    }
    int digits = letter == 'x' ? text.length() : letter == 'u' ? 4 : 8;
    int end = endOfDigits(text, at + 1, digits, 16);
    int value = valueOf(text, at + 1, end, 16);
    if (letter == 'x' && end > at + 1) {
      addUnit(value, unit, bytes);
    } else if (end == at + 1 + digits && Character.isValidCodePoint(value)) {
      addCharacter(value, unit, bytes);
    } else {
      throw token.error("\\" + letter + " needs a character's code in hex; a backslash is \\\\");
    }
    return end;
  }

  private static void addCharacter(int code, Kind unit, StringBuilder bytes) {
    if (unit == Kind.CHAR && code >= 0x80) {
      bytes.append(encode(Character.toString(code)));
    } else if (unit == Kind.UNSIGNED_SHORT && Character.isSupplementaryCodePoint(code)) {
      addUnit(Character.highSurrogate(code), unit, bytes);
      addUnit(Character.lowSurrogate(code), unit, bytes);
    } else {
      addUnit(code, unit, bytes);
    }
  }

  private static void addUnit(int value, Kind unit, StringBuilder bytes) {
    for (int i = 0; i < unit.size; i++) {
      bytes.append((char) ((value >> (Byte.SIZE * i)) & 0xFF));
    }
  }

  private static int endOfDigits(String text, int start, int most, int radix) {
    int end = start;
    while (end < text.length()
        && end - start < most
        && Character.digit(text.charAt(end), radix) >= 0) {
      end++;
    }
    return end;
  }

  private static int valueOf(String text, int start, int end, int radix) {
    int value = 0;
    for (int i = start; i < end; i++) {
      value = value * radix + Character.digit(text.charAt(i), radix);
    }
    return value;
  }
}
