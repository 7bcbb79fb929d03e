package timeslice.ui.code.editing;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How far in a line belongs. It follows the lines above, and so the file's own style. */
final class Indentation {
  /** As the style sheet draws a tab. */
  static final int TAB_WIDTH = 4;

  private static final Pattern CASE = Pattern.compile("\\s*+(?:case\\b[^:;?]*+|default\\s*+):");
  private static final Set<String> WITH_CONDITION = Set.of("if", "while", "for", "switch");

  private final CodeText source;

  /** One level: a tab, or some spaces. */
  final String unit;

  Indentation(CodeText source) {
    this.source = source;
    unit = commonestStep();
  }

  /** What most of the file's blocks add to the indent; four spaces if it has no block. */
  private String commonestStep() {
    Map<String, Integer> votes = new LinkedHashMap<>();
    for (Matcher block = Pattern.compile("\\{\\h*+\\n\\s*+(?!})").matcher(source.statements);
        block.find() && block.end() < source.text.length(); ) {
      String outer = source.indentAt(block.start());
      String inner = source.indentAt(block.end());
      if (inner.length() > outer.length() && inner.startsWith(outer)) {
        String step = inner.substring(outer.length());
        votes.merge(step.contains("\t") ? "\t" : step, 1, Integer::sum);
      }
    }
    return votes.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse("    ");
  }

  /** Of a new line that begins at this position. */
  String ofLineAfter(int position) {
    int last = source.previous(position);
    if (source.inComment(position)
        && !source.text.substring(source.lineStart(position), position).contains("//")) {
      return source.indentAt(position)
          + (source.text.startsWith("/*", source.skipBlanks(source.lineStart(position)))
              ? " "
              : "");
    } else if (last < source.lineStart(position)) {
      boolean commentOrDirective =
          !source.text.substring(source.lineStart(position), position).isBlank();
      if (!commentOrDirective || last < 0) {
        return source.indentAt(position);
      }
    }
    int parenthesis = source.enclosing(position, '(');
    if (parenthesis > source.enclosing(position, '{')
        && (source.at(last) != ';' || isHeader(parenthesis))) {
      return parenthesis < source.lineStart(last)
          ? source.indentAt(last)
          : source.indentAt(parenthesis) + unit;
    } else if (source.at(last) == '{') {
      return ofBrace(last) + unit;
    } else if (headerEndingAt(last) >= 0) {
      return source.indentAt(headerEndingAt(last)) + unit;
    } else if (source.at(last) == ';' || source.at(last) == '}') {
      int start = statementStart(source.at(last) == '}' ? Math.max(0, source.partner(last)) : last);
      return source.indentAt(start)
          + (isCase(source.lineStart(start)) && source.at(last) == ';' ? unit : "");
    }
    return source.indentAt(last)
        + (source.at(last) == ':' && isCase(source.lineStart(last)) ? unit : "");
  }

  /** Of a closing brace at this position; null if it closes nothing. */
  @Nullable String ofClosingBrace(int position) {
    int open = source.enclosing(position, '{');
    return open < 0 ? null : ofBrace(open);
  }

  /** Of an opening brace at this position; null unless it begins the body of an if or a loop. */
  @Nullable String ofOpeningBrace(int position) {
    int header = headerEndingAt(source.previous(position));
    return header < 0 ? null : source.indentAt(header);
  }

  /** Of the case label on this line; null if it is none, or the first of its switch. */
  @Nullable String ofCase(int lineStart) {
    int open = source.enclosing(lineStart, '{');
    if (open >= 0 && isCase(lineStart)) {
      for (int line = source.lineEnd(open) + 1; line < lineStart; line = source.lineEnd(line) + 1) {
        if (isCase(line)) {
          return source.indentAt(line);
        }
      }
    }
    return null;
  }

  private boolean isCase(int lineStart) {
    return CASE.matcher(source.statements).region(lineStart, source.lineEnd(lineStart)).lookingAt();
  }

  /** A condition or a list of parameters may have several lines, of which the first counts. */
  private String ofBrace(int brace) {
    int last = source.previous(brace);
    boolean afterList =
        source.at(last) == ')' && last >= source.lineStart(brace) && source.partner(last) >= 0;
    return source.indentAt(afterList ? source.partner(last) : brace);
  }

  /** Where the "if (…)", "else" or the like that ends here begins; -1 if there is none. */
  private int headerEndingAt(int last) {
    if (source.at(last) == ')') {
      int open = source.partner(last);
      return open >= 0 && isHeader(open) ? source.previous(open) : -1;
    }
    return Set.of("else", "do").contains(source.wordEndingAt(last)) ? last : -1;
  }

  private boolean isHeader(int parenthesis) {
    return WITH_CONDITION.contains(source.wordEndingAt(source.previous(parenthesis)));
  }

  /** Where the statement that goes on to this position begins, with any "if (…)" before it. */
  private int statementStart(int position) {
    int start = position;
    for (int at = source.previous(start); at >= 0; at = source.previous(start)) {
      char character = source.at(at);
      boolean initialiser = character == '}' && at >= source.lineStart(start);
      if (character == ')' || initialiser) {
        start = source.partner(at) < 0 ? at : source.partner(at);
      } else if (";{}".indexOf(character) >= 0 || (character == ':' && endsLabel(at))) {
        break;
      } else {
        start = at;
      }
    }
    return start;
  }

  private boolean endsLabel(int colon) {
    int line = source.lineStart(colon);
    return isCase(line) || source.wordStart(colon) == source.skipBlanks(line);
  }
}
