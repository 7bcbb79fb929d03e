package timeslice.text;

import java.util.Collections;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;

/** Handles a user's text in the same way under every locale. */
public final class Text {
  private static final int LONGEST_QUOTE = 40;
  private static final int LONGEST_FOLDED = 1000;

  private Text() {}

  /** Includes the no-break and invisible spaces that come with text pasted from a document. */
  public static boolean isSpace(int c) {
    if (c < 0x80) {
      return c == ' ' || c == '\n' || c == '\t' || c == '\r';
    }
    return Character.isSpaceChar(c) || c == 0x85 || c == 0x200B || c == 0xFEFF;
  }

  public static boolean isBlank(String text) {
    return text.isEmpty() || (isSpace(text.charAt(0)) && trim(text).isEmpty());
  }

  public static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (start < end && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  /** Removes case and separators: "Entry_Function" becomes "entryfunction". */
  public static String fold(String text) {
    if (text.length() > LONGEST_FOLDED) {
      return text;
    }
    StringBuilder folded = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!isSpace(c) && c != '_' && c != '-') {
        folded.append(plainLower(c));
      }
    }
    return folded.toString();
  }

  /** Like {@link #fold}, but keeps spaces, underscores and hyphens. */
  public static String foldCase(String text) {
    char[] folded = text.toCharArray();
    for (int i = 0; i < folded.length; i++) {
      folded[i] = plainLower(folded[i]);
    }
    return new String(folded);
  }

  private static char plainLower(char c) {
    // Chinese and Japanese keyboards can type ASCII's characters at full width.
    char narrow = c >= 0xFF01 && c <= 0xFF5E ? (char) (c - 0xFF01 + '!') : c;
    // Going through upper case brings the Turkish dotless i to i.
    return Character.toLowerCase(Character.toUpperCase(narrow));
  }

  /** The candidate that the user most likely meant. */
  public static String nearest(String name, List<String> known) {
    return Collections.max(
        known, Comparator.comparingDouble(candidate -> likeness(name, candidate)));
  }

  /** "; did you mean …?" if one is near enough, or else nothing. */
  public static String didYouMean(String name, List<String> known) {
    String nearest = nearest(name, known);
    return likeness(name, nearest) < 0.6 ? "" : "; did you mean \"" + nearest + "\"?";
  }

  /** The share of letters in the longest common subsequence: fair to typos and to short forms. */
  private static double likeness(String name, String candidate) {
    // A longer name matches nothing, so comparing it would waste time.
    String a = fold(name.substring(0, Math.min(name.length(), LONGEST_QUOTE)));
    String b = fold(candidate);
    int[][] common = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i < a.length(); i++) {
      for (int j = 0; j < b.length(); j++) {
        common[i + 1][j + 1] =
            a.charAt(i) == b.charAt(j)
                ? common[i][j] + 1
                : Math.max(common[i][j + 1], common[i + 1][j]);
      }
    }
    return 2.0 * common[a.length()][b.length()] / (a.length() + b.length());
  }

  public static String capitalised(String text) {
    return Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  /** Turns every kind of line ending into "\n". */
  public static String withNewlines(String text) {
    return text.replace("\r\n", "\n").replace('\r', '\n');
  }

  /** A short piece of the text, in quotes, that is safe to print on a terminal. */
  public static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    int at = 0;
    while (at < text.length() && quoted.length() <= LONGEST_QUOTE) {
      int c = text.codePointAt(at);
      appendVisibly(c, quoted);
      at += Character.charCount(c);
    }
    return quoted.append(at < text.length() ? "...\"" : "\"").toString();
  }

  /** The text as a JSON string. */
  public static String json(String text) {
    StringBuilder json = new StringBuilder("\"");
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      int c = text.codePointAt(at);
      switch (c) {
        case '"', '\\' -> json.append('\\').append((char) c);
        case '\n' -> json.append("\\n");
        case '\t' -> json.append("\\t");
        // These joiners are part of Persian and Indic words, and of emoji.
        case 0x200C, 0x200D -> json.append((char) c);
        default -> appendVisibly(c, json);
      }
    }
    return json.append('"').toString();
  }

  /** Appends the character, or if it cannot be seen, its JSON escape. */
  private static void appendVisibly(int c, StringBuilder to) {
    if (isVisible(c)) {
      to.appendCodePoint(c);
      return;
    }
    for (char unit : Character.toChars(c)) {
      to.append("\\u").append(HexFormat.of().toHexDigits(unit));
    }
  }

  private static boolean isVisible(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          false;
      default -> true;
    };
  }
}
