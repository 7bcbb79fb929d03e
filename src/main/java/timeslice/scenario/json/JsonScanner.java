package timeslice.scenario.json;

import java.util.HexFormat;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import timeslice.scenario.file.Cursor;
import timeslice.scenario.file.StrayBytes;
import timeslice.scenario.file.Unicode;
import timeslice.scenario.problem.BadFile;
import timeslice.scenario.problem.FileLimits;
import timeslice.scenario.problem.Place;
import timeslice.text.Text;

/**
 * Reads JSON piece by piece, as people type it: with comments, trailing commas and odd spaces.
 * Gson's reader is not enough: it does not report where a value starts, and when lenient it reads a
 * trailing comma as a null.
 */
final class JsonScanner {
  private static final String CURLY_QUOTE =
      "this is a curly quote, as word processors make; JSON needs the straight one (\")";

  private final String file;
  private final Cursor cursor;

  private int depth;
  private int listItems;

  /** Whether the list or object just opened, so that no comma is due. */
  private boolean atFirst;

  /** A curly quote in the string just read: the likely cause if nonsense follows. */
  private @Nullable Place curlyQuote;

  private boolean inQuotation;

  JsonScanner(String file, Cursor cursor) {
    this.file = file;
    this.cursor = cursor;
  }

  /** Reads a part of a file that has been read once, and so needs no name for its errors. */
  static JsonScanner of(String json) {
    return new JsonScanner("", new Cursor(StrayBytes.encode(json)));
  }

  /** The character that the next piece starts with, after any spaces and comments. */
  int peek() throws BadFile {
    while (true) {
      int c = cursor.current();
      if (c == '/' || c == '#') {
        if (!skipComment(c)) {
          return c;
        }
      } else if (c < 0 || !Text.isSpace(c)) {
        return c;
      } else {
        cursor.advance();
      }
    }
  }

  /** Where the next piece starts. */
  Place place() throws BadFile {
    peek();
    return cursor.place();
  }

  /** Enters the list or object that {@link #peek} has shown. */
  void open() throws BadFile {
    if (++depth > FileLimits.NESTING) {
      throw refusal(place(), "lists and objects are nested too deeply; the limit is 64");
    }
    takeSign();
    atFirst = true;
  }

  /** Moves to the next member; at the closing bracket, leaves the list or object instead. */
  boolean hasNext(char closer) throws BadFile {
    int c = peek();
    if (!atFirst && c != closer) {
      if (c != ',') {
        throw unexpected("a comma or " + closer);
      }
      takeSign();
      c = peek();
    }
    atFirst = false;
    if (c == closer) {
      takeSign();
      depth--;
      return false;
    }
    if (closer == ']' && ++listItems > FileLimits.LIST_ITEMS) {
      throw refusal(place(), FileLimits.TOO_MANY_ITEMS);
    }
    return true;
  }

  /** Takes a null if one is next. */
  boolean takeNull() throws BadFile {
    return peek() == 'n' && cursor.take("null");
  }

  /** Reads a key and its colon. */
  String key() throws BadFile {
    if (peek() != '"') {
      throw unexpected("a key in double quotes");
    }
    String key = string();
    if (peek() != ':') {
      throw unexpected("a colon after the key");
    }
    takeSign();
    return key;
  }

  /** Reads a string, number, true or false as text, and null as "". */
  String scalar() throws BadFile {
    if (peek() == '"') {
      return string();
    }
    String word = word();
    return word.equals("null") ? "" : word;
  }

  /** Reads any value as JSON on one line, with its strings and numbers exactly as written. */
  String verbatim() throws BadFile {
    int c = peek();
    if (c == '"') {
      int start = cursor.offset();
      string();
      return cursor.since(start);
    }
    if (c != '[' && c != '{') {
      return word();
    }
    StringBuilder json = new StringBuilder();
    copyNested(c, json);
    return json.toString();
  }

  private void copyNested(int opener, StringBuilder json) throws BadFile {
    char closer = opener == '[' ? ']' : '}';
    json.append((char) opener);
    open();
    for (boolean first = true; hasNext(closer); first = false) {
      if (!first) {
        json.append(", ");
      }
      if (opener == '{') {
        json.append(Text.json(key())).append(": ");
      }
      int c = peek();
      if (c == '[' || c == '{') {
        copyNested(c, json);
      } else {
        json.append(verbatim());
      }
    }
    json.append(closer);
  }

  BadFile refusal(Place place, String message) {
    return new BadFile(file, place, message);
  }

  /** The error for finding something other than what was expected. */
  BadFile unexpected(String expected) throws BadFile {
    int c = peek();
    Place place = cursor.place();
    if (c == Cursor.NOT_UTF8) {
      return refusal(place, Unicode.UNKNOWN_ENCODING);
    }
    if (curlyQuote != null || isCurlyQuote(c)) {
      return refusal(curlyQuote != null ? curlyQuote : place, CURLY_QUOTE);
    }
    if (c == Cursor.END) {
      return refusal(place, "the file ends too soon, as if cut off; expected " + expected);
    }
    String word = cursor.takeWord();
    String found = Text.quote(word.isEmpty() ? Character.toString(c) : word);
    return refusal(
        place, "expected " + expected + ", but found " + (c == '"' ? "a double quote" : found));
  }

  private void takeSign() {
    cursor.advance();
    curlyQuote = null;
    inQuotation = false;
  }

  /** Accepts anything that starts like a number, so that the user can fix it in the form. */
  private String word() throws BadFile {
    int c = peek();
    if ((c >= '0' && c <= '9') || c == '-' || c == '+' || c == '.') {
      return cursor.takeWord();
    }
    Place place = cursor.place();
    String word = cursor.takeWord();
    if (word.isEmpty() || cursor.current() == Cursor.END) {
      throw unexpected("a value, such as a number or text in double quotes");
    }
    String literal = word.toLowerCase(Locale.ROOT);
    if (literal.equals("true") || literal.equals("false") || literal.equals("null")) {
      return literal;
    }
    if (word.equals("NaN") || word.equals("Infinity")) {
      return word;
    }
    throw refusal(place, "text needs double quotes around it: write " + Text.quote(word));
  }

  private String string() throws BadFile {

    Place start = cursor.place();
    StringBuilder text = new StringBuilder();
    cursor.advance();
    for (int c = cursor.current(); c != '"'; c = cursor.current()) {
      if (c == Cursor.END || c == Cursor.NOT_UTF8) {
        throw unexpected("a closing quote");
      }
      if (c == '\n' || c == '\r') {
        throw curlyQuote != null
            ? refusal(curlyQuote, CURLY_QUOTE)
            : refusal(start, "this text has no closing quote on its line; a line break is \\n");
      }
      if (c == '\\') {
        text.append(escape());
      } else {
        noteCurlyQuote(c);
        text.appendCodePoint(c);
        cursor.advance();
      }
    }
    cursor.advance();
    return text.toString();
  }

  /** A closing curly quote may stand for the straight one, unless it closes a quotation. */
  private void noteCurlyQuote(int c) {
    if (c == 0x201D && inQuotation) {
      inQuotation = false;
      curlyQuote = null;
    } else if (curlyQuote == null && isCurlyQuote(c) && c >= 0x201C) {
      inQuotation = c == 0x201C;
      curlyQuote = cursor.place();
    }
  }

  private char escape() throws BadFile {
    Place start = cursor.place();
    cursor.advance();
    int simple = "\"\\/'bfnrt".indexOf(cursor.current());
    if (simple >= 0) {
      cursor.advance();
      return "\"\\/'\b\f\n\r\t".charAt(simple);
    }
    if (cursor.current() != 'u') {
      throw badEscape(start);
    }
    cursor.advance();
    int unit = 0;
    for (int i = 0; i < 4; i++) {
      if (!HexFormat.isHexDigit(cursor.current())) {
        throw badEscape(start);
      }
      unit = unit * 16 + HexFormat.fromHexDigit(cursor.current());
      cursor.advance();
    }
    return (char) unit;
  }

  private BadFile badEscape(Place start) throws BadFile {
    return cursor.current() == Cursor.END
        ? unexpected("a closing quote")
        : refusal(
            start,
            "this backslash does not start a valid escape; write \\\\ for one, or / in a path");
  }

  /** Skips the comment that starts here, if one does. */
  private boolean skipComment(int first) throws BadFile {
    if (first == '#' || cursor.isFollowedBy('/')) {
      for (int c = first; c != '\n' && c != '\r' && c != Cursor.END; c = cursor.current()) {
        cursor.advance();
      }
    } else if (cursor.isFollowedBy('*')) {
      skipBlockComment();
    } else {
      return false;
    }

    return true;
  }

  private void skipBlockComment() throws BadFile {
    Place start = cursor.place();
    cursor.advance();
    cursor.advance();
    while (cursor.current() != '*' || !cursor.isFollowedBy('/')) {
      if (cursor.current() == Cursor.END) {
        throw refusal(start, "this comment is never closed; end it with */");
      }
      cursor.advance();
    }
    cursor.advance();
    cursor.advance();
  }

  private static boolean isCurlyQuote(int c) {
    return c >= 0x2018 && c <= 0x201F;
  }
}
