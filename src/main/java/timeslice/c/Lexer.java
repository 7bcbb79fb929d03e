package timeslice.c;

import java.util.Locale;

/** Cuts the source into tokens, and drops its comments. */
final class Lexer {
  /** Longer signs stand before those that they begin with. */
  private static final String[] SIGNS =
      ("( ) ; , { } [ ] <<= >>= ... -> ++ -- << >> <= >= == != && || += -= *= /= %= &= |= ^="
              + " = + - * / % & | ^ ~ ! < > ? : . #")
          .split(" ", -1);

  private final Source source;

  Lexer(String file, String text) {
    source = new Source(file, text);
  }

  Token next() throws CompileError {
    Token start = source.mark(skipSpace());
    if (source.atEnd()) {
      return start;
    }
    char first = source.peek();
    if (source.accept("\n")) {
      return start.with(Token.Sort.NEWLINE, "\n");
    } else if (first == '"' || first == '\'') {
      return quoted(start);
    } else if (isWordPart(first)) {
      return word(start, first >= '0' && first <= '9');
    }
    for (String sign : SIGNS) {
      if (sign.charAt(0) == first && source.accept(sign)) {
        return start.with(Token.Sort.SIGN, sign);
      }
    }
    return start.with(Token.Sort.BAD, stray(source.take()));
  }

  private boolean skipSpace() throws CompileError {
    boolean skipped = false;
    while (true) {
      char next = source.peek();
      if (next == '/' && source.accept("//")) {
        while (source.peek() != '\n') {
          source.take();
        }
      } else if (next == '/' && source.startsWith("/*")) {
        skipBlockComment();
      } else if (isSpace(next)) {
        source.take();
      } else {
        return skipped;
      }
      skipped = true;
    }
  }

  private void skipBlockComment() throws CompileError {
    Token start = source.mark(false);
    source.accept("/*");
    while (source.peek() != '*' || !source.accept("*/")) {
      if (source.atEnd()) {
        throw start.error("this comment is never closed; end it with */");
      }
      source.take();
    }
  }

  private Token word(Token start, boolean number) {
    StringBuilder text = new StringBuilder();
    while (isWordPart(source.peek()) || (number && source.peek() == '.')) {
      text.append(source.take());
    }
    if (text.length() > Bounds.NAME) {
      return start.with(Token.Sort.BAD, "a name or number may have 255 characters; shorten it");
    }
    return start.with(number ? Token.Sort.NUMBER : Token.Sort.WORD, text.toString());
  }

  private Token quoted(Token start) {
    char quote = source.take();
    StringBuilder text = new StringBuilder().append(quote);
    boolean escaped = false;
    while (source.peek() != '\n') {
      char next = source.take();
      text.append(next);
      if (next == quote && !escaped) {
        return start.with(quote == '"' ? Token.Sort.STRING : Token.Sort.CHARACTER, text.toString());
      }
      escaped = next == '\\' && !escaped;
    }
    return start.with(
        Token.Sort.BAD, "this quote is never closed; put a second " + quote + " on the same line");
  }

  private static boolean isWordPart(char c) {
    return c == '_' || c == '$' || Character.isLetterOrDigit(c);
  }

  private static boolean isSpace(char c) {
    boolean zeroWidth = c == Source.BYTE_ORDER_MARK || c == 0x200B;
    return c != '\n' && (Character.isWhitespace(c) || Character.isSpaceChar(c) || zeroWidth);
  }

  private static String stray(char c) {
    if (c >= 0x2018 && c <= 0x201F) {
      return "a curly quote is not C; type a straight \" or '";
    } else if (c > 0xFF00 && c < 0xFF5F) {
      return "a full-width sign is not C; type a plain " + (char) (c - 0xFEE0);
    }
    String code = Integer.toHexString(0x10000 + c).substring(1).toUpperCase(Locale.ROOT);
    String name = c > ' ' && c < 0x7F ? "'" + c + "'" : "U+" + code;
    return "the character " + name + " may stand only in a string or a comment; remove it";
  }
}
