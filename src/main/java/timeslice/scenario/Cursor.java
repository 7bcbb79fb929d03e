package timeslice.scenario;

import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Walks UTF-8 text a character at a time, and knows its line and column. It works on the bytes, so
 * that a large file is in memory only once, and a comment may be in any encoding.
 */
final class Cursor {
  static final int END = -1;
  static final int NOT_UTF8 = -2;

  private final byte[] bytes;
  private int at;
  private int line = 1;
  private int column = 1;

  Cursor(byte[] bytes) {
    this.bytes = bytes;
    // A byte-order mark takes up no column.
    if (current() == 0xFEFF) {
      at = width(0xFEFF);
    }
  }

  Place place() {
    return new Place(line, column);
  }

  int offset() {
    return at;
  }

  /** The text from an earlier offset up to here. */
  String since(int offset) {
    return new String(bytes, offset, at - offset, StandardCharsets.UTF_8);
  }

  /** The code point here, or END or NOT_UTF8. */
  int current() {
    if (at == bytes.length) {
      return END;
    }
    int first = bytes[at];
    return first >= 0 ? first : decode(first & 0xFF);
  }

  /** Moves past plain spaces, tabs and line endings, and gives the code point after them. */
  int skipBlanks() {
    while (at < bytes.length) {
      byte b = bytes[at];
      if (b > ' ') {
        return b;
      } else if (b == ' ' || b == '\t') {
        at++;
        column++;
      } else if (b == '\n' || b == '\r') {
        advance();
      } else {
        break;
      }
    }
    return current();
  }

  /** Whether the byte after the current one is this ASCII character. */
  boolean isFollowedBy(char c) {
    return at + 1 < bytes.length && bytes[at + 1] == c;
  }

  /** Moves past the current character. A line ends with LF, CRLF or CR. */
  void advance() {
    int c = bytes[at];
    if (c == '\n' || (c == '\r' && !isFollowedBy('\n'))) {
      line++;
      column = 0;
    }
    at += c >= 0 ? 1 : width(current());
    column++;
  }

  /** Takes this ASCII text, which holds no line ending, if it stands here. */
  boolean take(String text) {
    int length = text.length();
    if (at + length > bytes.length) {
      return false;
    }
    for (int i = 0; i < length; i++) {
      if (bytes[at + i] != text.charAt(i)) {
        return false;
      }
    }
    at += length;
    column += length;
    return true;
  }

  /** Takes the number or bare word here, which may be empty. */
  String takeWord() {
    int start = at;
    while (at < bytes.length && isWordByte(bytes[at])) {
      at++;
    }
    column += at - start;
    return since(start);
  }

  /** Takes the quoted string here if it is plain ASCII, as most are; otherwise stays put. */
  @Nullable String takePlainString() {
    for (int end = at + 1; end < bytes.length; end++) {
      byte b = bytes[end];
      if (b == '"') {
        return takeEnclosed(end);
      }
      if (b < ' ' || b == '\\') {
        break;
      }
    }
    return null;
  }

  /** Takes the list here as "3, 10, 3" if it has only plain numbers; otherwise stays put. */
  @Nullable String takePlainList() {
    int end = at + 1;
    while (end < bytes.length && bytes[end] >= '0' && bytes[end] <= '9') {
      end++;
    }
    boolean single = end > at + 1 && end < bytes.length && bytes[end] == ']';
    return single && bytes[at + 1] != '0' ? takeEnclosed(end) : takeLongerList();
  }

  private @Nullable String takeLongerList() {
    int start = at;
    int startLine = line;
    int startColumn = column;
    StringBuilder list = new StringBuilder();
    while (true) {
      advance();
      int next = skipBlanks() != '0' && copyDigits(list) ? skipBlanks() : END;
      if (next == ']') {
        advance();
        return list.toString();
      }
      if (next != ',') {
        at = start;
        line = startLine;
        column = startColumn;
        return null;
      }
      list.append(',').append(' ');
    }
  }

  private boolean copyDigits(StringBuilder to) {
    int start = at;
    while (at < bytes.length && bytes[at] >= '0' && bytes[at] <= '9') {
      to.append((char) bytes[at++]);
    }
    column += at - start;
    return at > start;
  }

  /** Takes the ASCII text from here to a closing sign, and gives what is between the two. */
  private String takeEnclosed(int closer) {
    int start = at + 1;
    column += closer + 1 - at;
    at = closer + 1;
    return new String(bytes, start, closer - start, StandardCharsets.ISO_8859_1);
  }

  /** About the length of the quoted string here, so that room for it is made only once. */
  int stringLength() {
    int end = at + 1;
    while (end < bytes.length && bytes[end] != '"') {
      end += bytes[end] == '\\' ? 2 : 1;
    }
    return end - at;
  }

  private static boolean isWordByte(byte b) {
    return (b >= '0' && b <= '9')
        || (b >= 'a' && b <= 'z')
        || (b >= 'A' && b <= 'Z')
        || b == '.'
        || b == '-'
        || b == '+'
        || b == '_';
  }

  private int decode(int first) {
    int width = first >= 0xF0 ? 4 : first >= 0xE0 ? 3 : 2;
    if (first < 0xC0 || first > 0xF4) {
      return NOT_UTF8;
    }
    int c = first & (0x7F >> width);
    for (int i = 1; i < width; i++) {
      if (at + i == bytes.length) {
        // The file was cut off in the middle of this character.
        return END;
      }
      if ((bytes[at + i] & 0xC0) != 0x80) {
        return NOT_UTF8;
      }
      c = (c << 6) | (bytes[at + i] & 0x3F);
    }
    boolean surrogate = c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE;
    return width(c) == width && !surrogate && c <= Character.MAX_CODE_POINT ? c : NOT_UTF8;
  }

  private static int width(int c) {
    return c < 0x80 ? 1 : c < 0x800 ? 2 : c < 0x10000 ? 3 : 4;
  }
}
