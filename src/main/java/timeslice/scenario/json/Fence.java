package timeslice.scenario.json;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds JSON inside a Markdown code fence, as copied from a chat or a README. */
record Fence(int start, int end) {
  private static final Pattern OPENING =
      Pattern.compile("(?m)^[\\h\\uFEFF]*+(`{3,}+|~{3,}+)\\h*+[\\w+-]*+");
  private static final Pattern JSON =
      Pattern.compile("(?:[\\h\\v]++|//.*+|/\\*(?s:.*?)\\*/)*+[\\[{]");

  /** The first fenced block that holds JSON; null if there is none. */
  static @Nullable Fence in(String text) {
    Matcher opening = OPENING.matcher(text);
    int from = 0;
    while (opening.find(from)) {
      // A string may hold backticks, but it neither begins nor ends a line with them.
      String start = "(?m)(?:^\\h*+|(?<=[\\]}])\\h*+(?=\\S++\\h*+$))";
      Matcher closing = Pattern.compile(start + opening.group(1) + "[`~]*+\\h*+$").matcher(text);
      boolean closed = closing.find(opening.end());
      if (JSON.matcher(text).region(opening.end(), text.length()).lookingAt()) {
        return new Fence(opening.end(), closed ? closing.start() : text.length());
      }
      from = closed ? closing.end() : text.length();
    }
    return null;
  }

  /** The JSON, with the text before it blanked out, so that lines and columns stay the same. */
  String alone(String text) {
    return text.substring(0, start).replaceAll("[^\\r\\n\\uFEFF]", " ")
        + text.substring(start, end);
  }
}
