package timeslice.c.lex;

/**
 * A word, literal or sign of the source, with its place.
 *
 * @param text as it is written, quotes included; for a BAD token, what is wrong
 * @param spaced whether white space or a comment comes before it
 */
public record Token(Sort sort, String text, boolean spaced, String file, int line, int column) {
  /** The sorts of token. A BAD one is an error only if no {@code #if} leaves it out. */
  public enum Sort {
    WORD,
    NUMBER,
    CHARACTER,
    STRING,
    SIGN,
    BAD,
    NEWLINE,
    /** A macro's name inside its own expansion, which is never expanded. */
    SPENT,
    /** Marks where the expansion of the macro with this name ends. */
    MACRO_END,
    END
  }

  private static final int LONGEST_QUOTE = 40;

  public boolean is(String spelling) {
    return text.equals(spelling);
  }

  /** Another token at this place. */
  public Token with(Sort newSort, String newText) {
    return new Token(newSort, newText, spaced, file, line, column);
  }

  /** The same token at the place of another. */
  Token at(Token place) {
    return new Token(sort, text, spaced, place.file, place.line, place.column);
  }

  Token spaced(boolean space) {
    return space == spaced ? this : new Token(sort, text, space, file, line, column);
  }

  public CompileWarning warning(String problem) {
    return new CompileWarning(file, line, column, problem);
  }

  public String place() {
    return file + ":" + line + ":" + column;
  }

  public CompileError error(String problem) {
    return new CompileError(file, line, column, problem);
  }

  /** How a message names it. */
  public String quoted() {
    return switch (sort) {
      case END -> "the end of the file";
      case NEWLINE -> "the end of the line";
      case STRING -> "a string";
      case CHARACTER -> "a character constant";
      default -> quote(text);
    };
  }

  public static String quote(String text) {
    boolean cut = text.length() > LONGEST_QUOTE;
    return "'" + (cut ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "'";
  }
}
