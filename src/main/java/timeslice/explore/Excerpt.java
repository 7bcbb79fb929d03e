package timeslice.explore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import timeslice.text.Words;

/** The lines of an outcome's output that tell it apart from the other outcomes. */
public record Excerpt(List<Row> rows) {
  /** An output of no more lines than this is shown whole. */
  private static final int SHORT = 8;

  private static final int MOST_DIFFERENCES = 12;
  private static final int WIDTH = 100;
  private static final int CONTEXT = 16;

  /** What a row stands for. */
  public enum Role {
    PLAIN,
    /** A line at which this output parts from some other output. */
    DIFFERS,
    /** Not output, but a remark, such as how many lines are left out. */
    NOTE
  }

  /** A line of the output, or a remark on it. */
  public record Row(String text, Role role) {}

  /** An excerpt for each outcome, in the same order. */
  public static List<Excerpt> of(List<Outcome> outcomes) {
    List<String> outputs = outcomes.stream().map(Outcome::output).distinct().sorted().toList();
    int[] common = new int[outputs.size()];
    for (int i = 1; i < common.length; i++) {
      common[i] = Arrays.mismatch(outputs.get(i - 1).toCharArray(), outputs.get(i).toCharArray());
    }
    return outcomes.stream()
        .map(outcome -> of(outcome.output(), partings(common, outputs.indexOf(outcome.output()))))
        .toList();
  }

  /**
   * Where an output first differs from each other one. The outputs are sorted, so two of them have
   * as much in common as the least of the neighbours between them.
   */
  private static NavigableSet<Integer> partings(int[] common, int index) {
    NavigableSet<Integer> partings = new TreeSet<>();
    int least = Integer.MAX_VALUE;
    for (int i = index; i > 0; i--) {
      least = Math.min(least, common[i]);
      partings.add(least);
    }
    least = Integer.MAX_VALUE;
    for (int i = index + 1; i < common.length; i++) {
      least = Math.min(least, common[i]);
      partings.add(least);
    }
    return partings;
  }

  static List<String> lines(String output) {
    List<String> lines = List.of(output.split("\n", -1));
    return lines.get(lines.size() - 1).isEmpty() ? lines.subList(0, lines.size() - 1) : lines;
  }

  private static Excerpt of(String output, NavigableSet<Integer> partings) {
    List<String> lines = lines(output);
    List<Row> rows = new ArrayList<>();
    int start = 0;
    int next = 0;
    int differences = 0;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      int from = start;
      start += line.length() + 1;
      List<Integer> columns = partings.subSet(from, start).stream().map(at -> at - from).toList();
      boolean differs = !columns.isEmpty();
      // The last parting is the one from the most similar output.
      boolean wanted = differs && (++differences < MOST_DIFFERENCES || partings.last() < start);
      if (wanted
          || lines.size() <= SHORT
          || i + 1 == lines.size()
          || (partings.isEmpty() && i < SHORT - 2)) {
        if (i > next) {
          rows.add(new Row("... " + Words.count(i - next, "line") + " ...", Role.NOTE));
        }
        rows.add(new Row(shortened(line, columns), differs ? Role.DIFFERS : Role.PLAIN));
        next = i + 1;
      }
    }
    if (start > output.length() && partings.contains(output.length())) {
      rows.add(new Row("(no line break at the end)", Role.NOTE));
    }
    return new Excerpt(rows);
  }

  /** Keeps the two ends of a long line, and what is near these columns. */
  private static String shortened(String line, List<Integer> columns) {
    if (line.length() <= WIDTH) {
      return line;
    }
    BitSet kept = new BitSet();
    kept.set(0, 2 * CONTEXT);
    kept.set(line.length() - CONTEXT, line.length());
    columns.forEach(
        at -> kept.set(Math.max(0, at - CONTEXT), Math.min(line.length(), at + CONTEXT)));
    StringBuilder text = new StringBuilder();
    for (int from = 0; from < line.length(); ) {
      int gap = kept.nextClearBit(from);
      text.append(line, from, gap);
      from = gap == line.length() ? gap : kept.nextSetBit(gap);
      if (from > gap) {
        text.append(
            from - gap < CONTEXT
                ? line.substring(gap, from)
                : "[" + Words.count(from - gap, "character") + "]");
      }
    }
    return text.toString();
  }
}
