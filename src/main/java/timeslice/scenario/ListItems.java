package timeslice.scenario;

import org.jspecify.annotations.Nullable;

/** Walks a list written as {@code 3, 10, 3} or {@code 3;10 3} or {@code [3, "10", 3]}. */
final class ListItems {
  private final String text;
  private final int end;
  private int at;
  private int count;

  ListItems(String list) {
    text = Text.trim(list);
    int last = text.length() - 1;
    boolean bracketed = last > 0 && text.charAt(0) == '[' && text.charAt(last) == ']';
    at = bracketed ? 1 : 0;
    end = bracketed ? last : last + 1;
  }

  /** The next item, without its quotes; null after the last. */
  @Nullable String next() {
    while (at < end && isSeparator(text.charAt(at))) {
      at++;
    }
    if (at == end) {
      return null;
    }
    count++;
    int start = at;
    int closingQuote = text.charAt(start) == '"' ? text.indexOf('"', start + 1) : -1;
    if (closingQuote >= 0) {
      at = closingQuote + 1;
      return text.substring(start + 1, closingQuote);
    }
    while (at < end && !isSeparator(text.charAt(at))) {
      at++;
    }
    return text.substring(start, at);
  }

  /** How many items have been given out. */
  int count() {
    return count;
  }

  private static boolean isSeparator(char c) {
    // 0xFF0C is the comma of Chinese and Japanese keyboards.
    return c == ',' || c == ';' || c == 0xFF0C || Text.isSpace(c);
  }
}
