package timeslice.scenario.problem;

import timeslice.text.Text;

/** A line and a column of a file, both counted from 1. A column is one character of any width. */
public record Place(int line, int column) {
  /** Also stands for the place of something that was never in a file. */
  public static final Place START = new Place(1, 1);

  /** The place that follows this text, at the start of a file. */
  public static Place after(String text) {
    String lines = Text.withNewlines(text);
    int line = 1 + (int) lines.chars().filter(c -> c == '\n').count();
    return new Place(line, 1 + lines.codePointCount(lines.lastIndexOf('\n') + 1, lines.length()));
  }
}
