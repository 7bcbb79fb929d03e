package timeslice.ui.code.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What each editing key does to a text with a selection. */
public final class EditingKeys {
  private final CodeText source;
  private final String text;
  private final Indentation indentation;
  private final int anchor;
  private final int caret;
  private final int start;
  private final int end;

  /** Takes out so many characters at a column of one line, and puts a text there. */
  private record LineChange(int column, int removed, String inserted) {
    static final LineChange NONE = new LineChange(0, 0, "");
  }

  public EditingKeys(CodeText source, int anchor, int caret) {
    this.source = source;
    this.anchor = anchor;
    this.caret = caret;
    text = source.text;
    indentation = new Indentation(source);
    start = Math.min(anchor, caret);
    end = Math.max(anchor, caret);
  }

  private String before() {
    return text.substring(source.lineStart(start), start);
  }

  public Edit enter() {
    int next = source.skipBlanks(end);
    int from = source.lineStart(start) + before().stripTrailing().length();
    if (before().isBlank() && next < source.lineEnd(end)) {
      // The line moves down as it is.
      return Edit.of(from, end, "\n" + before());
    }
    String line = "\n" + indentation.ofLineAfter(start);
    String closing = source.at(next) == '}' ? indentation.ofClosingBrace(start) : null;
    if (closing == null) {
      return Edit.of(from, next, line);
    } else if (source.at(source.previous(start)) != '{') {
      return Edit.of(from, next, "\n" + closing);
    }
    return new Edit(from, next, line + "\n" + closing, from + line.length(), from + line.length());
  }

  /** A brace, or the colon of a case, also moves its line to where it belongs. */
  public Edit type(char character) {
    int line = source.lineStart(start);
    String indent = null;
    if (character == ':') {
      indent = new Indentation(new CodeText(text.substring(0, start) + ":")).ofCase(line);
    } else if (before().isBlank() && !source.inComment(start)) {
      indent =
          character == '}'
              ? indentation.ofClosingBrace(start)
              : character == '{' ? indentation.ofOpeningBrace(start) : null;
    }
    return indent == null
        ? Edit.of(start, end, String.valueOf(character))
        : Edit.of(line, end, indent + before().stripLeading() + character);
  }

  /** Removes one level of an indent of spaces. Null anywhere else, where the key is as usual. */
  public @Nullable Edit backspace() {
    return start == end && before().matches(" +")
        ? Edit.of(start - 1 - (before().length() - 1) % indentation.unit.length(), start, "")
        : null;
  }

  /** Indents the selected lines. With no selection, it goes on to the next level's column. */
  public Edit tab() {
    String unit = indentation.unit;
    if (start != end) {
      return eachLine(line -> line.isBlank() ? LineChange.NONE : new LineChange(0, 0, unit));
    }
    return Edit.of(start, end, unit.substring(width(before()) % unit.length()));
  }

  private static int width(String line) {
    return line.chars()
        .reduce(
            0,
            (column, character) ->
                column
                    + (character == '\t'
                        ? Indentation.TAB_WIDTH - column % Indentation.TAB_WIDTH
                        : 1));
  }

  public Edit unindent() {
    int level = width(indentation.unit);
    return eachLine(
        line -> {
          int spaces = (int) line.chars().takeWhile(character -> character == ' ').count();
          return new LineChange(0, line.startsWith("\t") ? 1 : Math.min(spaces, level), "");
        });
  }

  /** Makes comments of the selected lines or, if all of them are comments, code again. */
  public Edit toggleComment() {
    List<String> filled = lines().stream().filter(line -> !line.isBlank()).toList();
    if (filled.isEmpty()) {
      return Edit.of(end, end, "// ");
    } else if (filled.stream().allMatch(line -> line.stripLeading().startsWith("//"))) {
      return eachLine(
          line ->
              line.isBlank()
                  ? LineChange.NONE
                  : new LineChange(
                      line.indexOf("//"), line.stripLeading().startsWith("// ") ? 3 : 2, ""));
    }
    int column =
        filled.stream()
            .mapToInt(line -> line.length() - line.stripLeading().length())
            .min()
            .orElse(0);
    return eachLine(line -> line.isBlank() ? LineChange.NONE : new LineChange(column, 0, "// "));
  }

  /** A selection that ends at the start of a line does not include that line. */
  private List<String> lines() {
    int last = end > start && text.charAt(end - 1) == '\n' ? end - 1 : end;
    return List.of(text.substring(source.lineStart(start), source.lineEnd(last)).split("\n", -1));
  }

  private Edit eachLine(Function<String, LineChange> rule) {
    List<String> changed = new ArrayList<>();
    int lineStart = source.lineStart(start);
    int newAnchor = anchor;
    int newCaret = caret;
    for (String line : lines()) {
      LineChange change = rule.apply(line);
      changed.add(
          line.substring(0, change.column())
              + change.inserted()
              + line.substring(change.column() + change.removed()));
      newAnchor += shift(anchor - lineStart, change);
      newCaret += shift(caret - lineStart, change);
      lineStart += line.length() + 1;
    }
    return new Edit(
        source.lineStart(start), lineStart - 1, String.join("\n", changed), newAnchor, newCaret);
  }

  /** How far a change moves what is at this column of its line. Whole lines stay selected. */
  private int shift(int column, LineChange change) {
    if (column < change.column() || (column == 0 && start != end)) {
      return 0;
    }
    return change.inserted().length() - Math.min(change.removed(), column - change.column());
  }
}
