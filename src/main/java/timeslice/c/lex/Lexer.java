package timeslice.c.lex;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Cuts the source into tokens, and drops its comments. */
final class Lexer {
  /** A longer sign comes before any sign that it begins with. */
  private static final String[] SIGNS =
      ("( ) ; , { } [ ] <<= >>= ... -> ++ -- << >> <= >= == != && || += -= *= /= %= &= |= ^="
              + " = + - * / % & | ^ ~ ! < > ? : . ## #")
          .split(" ", -1);

  private static final Set<String> PREFIXES = Set.of("L", "u", "U", "u8");

  private final SourceText source;

  Lexer(String file, String text) {
    source = new SourceText(file, text);
  }

  /** All the tokens of a text, without the ends of its lines. */
  static List<Token> all(String file, String text) throws CompileError {
    Lexer lexer = new Lexer(file, text);
    List<Token> tokens = new ArrayList<>();
    for (Token token = lexer.next(); token.sort() != Token.Sort.END; token = lexer.next()) {
      if (token.sort() != Token.Sort.NEWLINE) {
        tokens.add(token);
      }
    }
    return tokens;
  }

  void renumber(String file, int line) {
    source.renumber(file, line);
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
      return quoted(start, "");
    } else if (isWordPart(first)) {
      return word(start, "", isDigit(first));
    } else if (first == '.' && !source.startsWith("...")) {
      source.take();
      return isDigit(source.peek()) ? word(start, ".", true) : start.with(Token.Sort.SIGN, ".");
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

  private Token word(Token start, String begun, boolean number) {
    StringBuilder text = new StringBuilder(begun);
    while (isWordPart(source.peek()) || (number && continuesNumber(text))) {
      text.append(source.take());
    }
    if ((source.peek() == '"' || source.peek() == '\'') && PREFIXES.contains(text.toString())) {
      return quoted(start, text.toString());
    }
    if (text.length() > Bounds.NAME) {
      return start.with(Token.Sort.BAD, "a name or number may have 255 characters; shorten it");
    }
    return start.with(number ? Token.Sort.NUMBER : Token.Sort.WORD, text.toString());
  }

  private boolean continuesNumber(StringBuilder text) {
    char next = source.peek();
    if (next != '+' && next != '-') {
      return next == '.';
    }
    boolean hex = text.length() > 1 && Character.toLowerCase(text.charAt(1)) == 'x';
    return Character.toLowerCase(text.charAt(text.length() - 1)) == (hex ? 'p' : 'e');
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private Token quoted(Token start, String prefix) {
    char quote = source.take();
    StringBuilder text = new StringBuilder(prefix).append(quote);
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
    boolean zeroWidth = c == SourceText.BYTE_ORDER_MARK || c == 0x200B;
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
    return "the character " + name + " may appear only in a string or a comment; remove it";
  }
}
