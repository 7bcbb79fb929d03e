package timeslice.c;

/**
 * A word, literal or sign of the source, with its place.
 *
 * @param text as it is written, quotes included; for a BAD token, what is wrong
 * @param spaced whether white space or a comment stands before it
 */
record Token(Sort sort, String text, boolean spaced, String file, int line, int column) {
  /** The sorts of token. A BAD one is an error only if no {@code #if} leaves it out. */
  enum Sort {
    WORD,
    NUMBER,
    CHARACTER,
    STRING,
    SIGN,
    BAD,
    NEWLINE,
    END
  }

  private static final int LONGEST_QUOTE = 40;

  boolean is(String spelling) {
    return text.equals(spelling);
  }

  /** Another token at this place. */
  Token with(Sort newSort, String newText) {
    return new Token(newSort, newText, spaced, file, line, column);
  }

  String place() {
    return file + ":" + line + ":" + column;
  }

  CompileError error(String problem) {
    return new CompileError(file, line, column, problem);
  }

  /** How a message names it. */
  String quoted() {
    return switch (sort) {
      case END -> "the end of the file";
      case NEWLINE -> "the end of the line";
      case STRING -> "a string";
      case CHARACTER -> "a character constant";
      default -> quote(text);
    };
  }

  static String quote(String text) {
    boolean cut = text.length() > LONGEST_QUOTE;
    return "'" + (cut ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "'";
  }
}
