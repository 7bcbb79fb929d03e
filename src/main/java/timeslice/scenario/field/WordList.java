package timeslice.scenario.field;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import timeslice.text.Text;

/** A list of texts on one line, separated by spaces and quoted where needed. */
public final class WordList {
  private WordList() {}

  public static List<String> split(String line) {
    List<String> words = new ArrayList<>();
    StringBuilder word = null;
    boolean quoted = false;
    for (int i = 0; i <= line.length(); i++) {
      char next = i < line.length() ? line.charAt(i) : ' ';
      if (i == line.length() || (!quoted && Text.isSpace(next))) {
        if (word != null) {
          words.add(word.toString());
        }
        word = null;
        continue;
      }
      word = word == null ? new StringBuilder() : word;
      if (next == '"') {
        quoted = !quoted;
      } else {
        word.append(quoted && next == '\\' && i + 1 < line.length() ? line.charAt(++i) : next);
      }
    }
    return words;
  }

  public static String join(List<String> words) {
    StringJoiner line = new StringJoiner(" ");
    for (String word : words) {
      boolean plain = !word.isEmpty();
      for (int i = 0; i < word.length(); i++) {
        plain &= word.charAt(i) != '"' && !Text.isSpace(word.charAt(i));
      }
      line.add(plain ? word : '"' + word.replace("\\", "\\\\").replace("\"", "\\\"") + '"');
    }
    return line.toString();
  }

  static String json(String line) {
    return split(line).stream().map(Text::json).collect(Collectors.joining(", ", "[", "]"));
  }
}
