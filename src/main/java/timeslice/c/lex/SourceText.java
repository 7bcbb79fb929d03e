package timeslice.c.lex;

/** The characters of a file, with every line ending as \n and continued lines joined. */
final class SourceText {
  static final char BYTE_ORDER_MARK = 0xFEFF;

  private final char[] text;
  private String file;
  private int position;
  private int line = 1;
  private int column = 1;

  SourceText(String file, String text) {
    this.file = file;
    this.text = text.replace("\r\n", "\n").replace('\r', '\n').toCharArray();
    if (!text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK) {
      position = 1;
    }
    skipSplices();
  }

  /** From here on, places follow a line marker's file and line. */
  void renumber(String newFile, int newLine) {
    file = newFile;
    line = newLine;
  }

  boolean atEnd() {
    return position == text.length;
  }

  /** The next character; a newline at the end. */
  char peek() {
    return atEnd() ? '\n' : text[position];
  }

  /** Whether these characters come next. */
  boolean startsWith(String prefix) {
    int at = position;
    for (int i = 0; i < prefix.length(); i++) {
      if (at == text.length || text[at] != prefix.charAt(i)) {
        return false;
      }
      at = afterSplices(at + 1);
    }
    return true;
  }

  /** Takes these characters if they come next. */
  boolean accept(String prefix) {
    if (!startsWith(prefix)) {
      return false;
    }
    for (int i = 0; i < prefix.length(); i++) {
      take();
    }
    return true;
  }

  char take() {
    char taken = step();
    skipSplices();
    return taken;
  }

  /** An empty token at the next character. */
  Token mark(boolean spaced) {
    return new Token(Token.Sort.END, "", spaced, file, line, column);
  }

  private char step() {
    char taken = text[position++];
    if (taken == '\n') {
      line++;
      column = 1;
    } else if (!Character.isHighSurrogate(taken)) {
      column++;
    }
    return taken;
  }

  private void skipSplices() {
    int end = afterSplices(position);
    while (position < end) {
      step();
    }
  }

  private int afterSplices(int start) {
    int at = start;
    // After a non-ASCII character, a backslash may be the second byte of a Big5 character.
    while (at < text.length && text[at] == '\\' && (at == 0 || text[at - 1] < 0x80)) {
      int end = at + 1;
      while (end < text.length && (text[end] == ' ' || text[end] == '\t')) {
        end++;
      }
      if (end == text.length || text[end] != '\n') {
        break;
      }
      at = end + 1;
    }
    return at;
  }
}
