package timeslice.scenario.table;

import java.util.ArrayList;
import java.util.List;

/** Finds the headings in a line whose words are set apart by spaces alone. */
final class Headings {
  private static final int MOST_WORDS = 6;

  private Headings() {}

  /** Whether the word can only be the rest of a heading, as in one that is printed on two lines. */
  static boolean isFiller(String word) {
    return word.isEmpty()
        || word.matches("(?i)times?|in|[(\\[=].*|.*[)\\]]")
        || Amounts.isUnit(word);
  }

  /**
   * Finds the longest known headings. Joins unknown words only if that gives the right column
   * count.
   */
  static List<String> of(List<String> words, int columns) {
    List<String> headings = new ArrayList<>();
    for (int at = 0; at < words.size(); ) {
      int end = at + Math.max(1, known(words.subList(at, words.size())));
      while (swallowsName(String.join(" ", words.subList(at, end)))) {
        end--;
      }
      while (end < words.size()
          && (isFiller(words.get(end))
              || words.get(end).matches("\\d")
              || words.get(end - 1).equals("="))) {
        end++;
      }
      headings.add(String.join(" ", words.subList(at, end)));
      at = end;
    }
    List<String> joined = new ArrayList<>();
    for (String heading : headings) {
      boolean goesOn =
          !joined.isEmpty() && isUnknown(heading) && isUnknown(joined.get(joined.size() - 1));
      joined.add(goesOn ? joined.remove(joined.size() - 1) + " " + heading : heading);
    }
    return joined.size() == columns ? joined : headings;
  }

  /** How many of the first words make a known heading. */
  static int known(List<String> words) {
    int count = Math.min(MOST_WORDS, words.size());
    while (count > 0
        && (isUnknown(String.join(" ", words.subList(0, count)))
            || Amounts.isNumber(words.get(count - 1))
            || (count > 1 && words.get(count - 1).matches("\\p{L}")))) {
      count--;
    }
    return count;
  }

  /** "Process Burst" can be one heading, but is far more often two. */
  private static boolean swallowsName(String heading) {
    return Column.of(heading) == Column.BURST
        && Column.of(heading.split(" ", -1)[0]) == Column.NAME;
  }

  static boolean isUnknown(String heading) {
    return Column.of(heading) == Column.OTHER;
  }
}
