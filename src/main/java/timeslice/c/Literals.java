package timeslice.c;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Locale;

/** Reads numbers, characters and strings. A string is held as one char for each of its bytes. */
final class Literals {
  private static final String ESCAPES = "abefnrtv";
  private static final String ESCAPED = "\007\b\033\f\n\r\t\013";
  private static final List<String> SUFFIXES =
      List.of("", "u", "l", "ul", "lu", "ll", "ull", "llu");

  private Literals() {}

  static Expr number(Token token) throws CompileError {
    String text = token.text().toLowerCase(Locale.ROOT);
    int radix =
        text.startsWith("0x") ? 16 : text.startsWith("0b") ? 2 : text.startsWith("0") ? 8 : 10;
    int start = radix == 16 || radix == 2 ? 2 : 0;
    int end = endOfDigits(text, start, text.length(), radix);
    String suffix = text.substring(end);
    if (suffix.contains(".") || suffix.startsWith("e")) {
      throw token.error(Vocabulary.FLOATS);
    } else if (end == start || !SUFFIXES.contains(suffix)) {
      throw token.error(token.quoted() + " is no number; write one like 42, 052, 0x2A or 42UL");
    }
    try {
      long value = Long.parseUnsignedLong(text.substring(start, end), radix);
      return Expr.constant(Type.of(kindOf(value, suffix, radix)), value, token);
    } catch (NumberFormatException e) {
      throw token.error("this number is too large; the largest is 18446744073709551615");
    }
  }

  /** The first type that holds the value. Only a suffix makes a decimal int unsigned. */
  private static Kind kindOf(long value, String suffix, int radix) {
    boolean unsigned = suffix.contains("u");
    if (!suffix.contains("l")) {
      if (!unsigned && value >>> 31 == 0) {
        return Kind.INT;
      } else if ((unsigned || radix != 10) && value >>> 32 == 0) {
        return Kind.UNSIGNED_INT;
      }
    }
    return unsigned || value < 0 ? Kind.UNSIGNED_LONG : Kind.LONG;
  }

  static Expr character(Token token) throws CompileError {
    String bytes = bytes(token);
    if (bytes.length() != 1) {
      throw token.error("a character constant holds one byte; put a string in double quotes");
    }
    return Expr.constant(Type.INT, (byte) bytes.charAt(0), token);
  }

  /** Joins the string literals that come next. */
  static String string(Tokens tokens) throws CompileError {
    StringBuilder joined = new StringBuilder();
    while (tokens.peek().sort() == Token.Sort.STRING) {
      joined.append(bytes(tokens.take()));
    }
    return joined.toString();
  }

  static String encode(String text) {
    return new String(text.getBytes(UTF_8), ISO_8859_1);
  }

  static String decode(String bytes) {
    return new String(bytes.getBytes(ISO_8859_1), UTF_8);
  }

  private static String bytes(Token token) throws CompileError {
    String text = encode(token.text().substring(1, token.text().length() - 1));
    StringBuilder bytes = new StringBuilder();
    int at = 0;
    while (at < text.length()) {
      if (text.charAt(at) == '\\') {
        at = escape(token, text, at + 1, bytes);
      } else {
        bytes.append(text.charAt(at++));
      }
    }
    return bytes.toString();
  }

  /** Adds what follows a backslash, and returns where it ends. */
  private static int escape(Token token, String text, int at, StringBuilder bytes)
      throws CompileError {
    char letter = text.charAt(at);
    if (letter >= '0' && letter <= '7') {
      int end = endOfDigits(text, at, 3, 8);
      bytes.append((char) (valueOf(text, at, end, 8) & 0xFF));
      return end;
    } else if (letter != 'x' && letter != 'u' && letter != 'U') {
      int known = ESCAPES.indexOf(letter);
      bytes.append(known < 0 ? letter : ESCAPED.charAt(known));
      return at + 1;
    }
    int digits = letter == 'x' ? text.length() : letter == 'u' ? 4 : 8;
    int end = endOfDigits(text, at + 1, digits, 16);
    int value = valueOf(text, at + 1, end, 16);
    if (letter == 'x' && end > at + 1) {
      bytes.append((char) (value & 0xFF));
    } else if (end == at + 1 + digits && Character.isValidCodePoint(value)) {
      bytes.append(encode(Character.toString(value)));
    } else {
      throw token.error("\\" + letter + " needs a character's code in hex; a backslash is \\\\");
    }
    return end;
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
