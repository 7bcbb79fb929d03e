package timeslice.ui.code.editing;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** C source that may be half written, with its lines and its brackets. */
public final class CodeText {
  private static final Pattern NOT_CODE =
      Pattern.compile(
          "//[^\\n"
              + "]*+|/\\*(?s:.*?)(?:\\*/|\\z)|\"(?:[^\"\\\\\\n"
              + "]++|\\\\.)*+\"?|'(?:[^'\\\\\\n"
              + "]++|\\\\.)*+'?");
  private static final Pattern DIRECTIVE =
      Pattern.compile("(?m)^\\h*+#(?:[^\\n\\\\]++|\\\\\\n?)*+");
  private static final String OPENING = "([{";
  private static final String CLOSING = ")]}";

  final String text;

  /** The text, with spaces for each comment and quotes for each character of a literal. */
  final String code;

  /** The same, with spaces for the preprocessor's lines too. */
  final String statements;

  private final BitSet comments = new BitSet();

  public CodeText(String text) {
    this.text = text;
    char[] masked = text.toCharArray();
    for (Matcher found = NOT_CODE.matcher(text); found.find(); ) {
      boolean comment = text.charAt(found.start()) == '/';
      fill(masked, found, comment ? ' ' : '"');
      if (comment) {
        comments.set(found.start() + 1, found.end());
      }
    }
    code = new String(masked);
    for (Matcher found = DIRECTIVE.matcher(code); found.find(); ) {
      fill(masked, found, ' ');
    }
    statements = new String(masked);
  }

  private static void fill(char[] text, Matcher range, char filler) {
    for (int i = range.start(); i < range.end(); i++) {
      text[i] = text[i] == '\n' ? '\n' : filler;
    }
  }

  /** Whether a caret here is between the two ends of a comment. */
  boolean inComment(int position) {
    return comments.get(position)
        || (position == text.length()
            && position > 0
            && comments.get(position - 1)
            && !text.endsWith("*/"));
  }

  int lineStart(int position) {
    return text.lastIndexOf('\n', position - 1) + 1;
  }

  int lineEnd(int position) {
    int end = text.indexOf('\n', position);
    return end < 0 ? text.length() : end;
  }

  /** The first position from this one on that has no space or tab. */
  int skipBlanks(int position) {
    int end = position;
    while (end < text.length() && (text.charAt(end) == ' ' || text.charAt(end) == '\t')) {
      end++;
    }
    return end;
  }

  /** Of the line that holds this position. */
  String indentAt(int position) {
    int start = lineStart(position);
    return text.substring(start, skipBlanks(start));
  }

  /** The last character of a statement before this position; -1 if there is none. */
  int previous(int position) {
    int at = position - 1;
    while (at >= 0 && Character.isWhitespace(statements.charAt(at))) {
      at--;
    }
    return at;
  }

  /** The character of a statement at this position; a space if there is none. */
  char at(int position) {
    return position < 0 || position >= text.length() ? ' ' : statements.charAt(position);
  }

  /** Where the word that reaches up to this position begins. */
  int wordStart(int end) {
    int start = end;
    while (start > 0 && isWordPart(code.charAt(start - 1))) {
      start--;
    }
    return start;
  }

  /** Where the word that goes on from this position ends. */
  public int wordEnd(int start) {
    int end = start;
    while (end < code.length() && isWordPart(code.charAt(end))) {
      end++;
    }
    return end;
  }

  /** The word whose last character is here; empty if there is none. */
  String wordEndingAt(int last) {
    return code.substring(wordStart(last + 1), last + 1);
  }

  private static boolean isWordPart(char character) {
    return Character.isLetterOrDigit(character) || character == '_';
  }

  /** The name that touches this position; empty in a comment or a literal, or if there is none. */
  public String nameAt(int position) {
    String word = code.substring(wordStart(position), wordEnd(position));
    return word.isEmpty() || Character.isDigit(word.charAt(0)) ? "" : word;
  }

  /** Where each name of a path such as {@code a.b->c} begins, up to the name at this position. */
  public List<Integer> memberPath(int position) {
    Deque<Integer> names = new ArrayDeque<>();
    for (int at = position; !nameAt(at).isEmpty(); ) {
      names.addFirst(wordStart(at));
      int sign = previous(wordStart(at));
      if (at(sign) != '.' && (at(sign) != '>' || at(sign - 1) != '-')) {
        return List.copyOf(names);
      }
      at = Math.max(0, previous(at(sign) == '.' ? sign : sign - 1));
      if (at >= names.getFirst() || !isWordPart(code.charAt(at))) {
        break;
      }
    }
    return List.of();
  }

  /** The name of the function whose parameters or body hold this position; else empty. */
  public String functionAt(int position) {
    int outermost = position;
    for (int brace = enclosing(position, '{'); brace >= 0; brace = enclosing(brace, '{')) {
      outermost = brace;
    }
    int last = previous(outermost);
    int list =
        outermost == position ? enclosing(position, '(') : at(last) == ')' ? partner(last) : -1;
    return list < 0 ? "" : wordEndingAt(previous(list));
  }

  /** The innermost bracket of this kind that is still open at the position; -1 if there is none. */
  int enclosing(int position, char opening) {
    return scan(statements, position - 1, -1, CLOSING.charAt(OPENING.indexOf(opening)), opening);
  }

  /** The position of the bracket that pairs with the one here; -1 if there is none. */
  public int partner(int bracket) {
    char own = code.charAt(bracket);
    String within = statements.charAt(bracket) == own ? statements : code;
    if (OPENING.indexOf(own) >= 0) {
      return scan(within, bracket + 1, 1, own, CLOSING.charAt(OPENING.indexOf(own)));
    }
    return CLOSING.indexOf(own) < 0
        ? -1
        : scan(within, bracket - 1, -1, own, OPENING.charAt(CLOSING.indexOf(own)));
  }

  private static int scan(String text, int from, int step, char deeper, char wanted) {
    int depth = 0;
    for (int i = from; i >= 0 && i < text.length(); i += step) {
      if (text.charAt(i) == wanted && depth-- == 0) {
        return i;
      }
      depth += text.charAt(i) == deeper ? 1 : 0;
    }
    return -1;
  }

  /** The bracket just after the caret, or else just before it; -1 if there is none. */
  public int bracketBeside(int caret) {
    return IntStream.of(caret, caret - 1)
        .filter(
            i -> i >= 0 && i < code.length() && (OPENING + CLOSING).indexOf(code.charAt(i)) >= 0)
        .findFirst()
        .orElse(-1);
  }
}
