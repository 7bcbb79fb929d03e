package timeslice.explore;

import org.jspecify.annotations.Nullable;

/**
 * One way for a program to end.
 *
 * @param exit null if the program never exits, because no thread can continue
 * @param schedules how many of the schedules that were run ended this way
 */
public record Outcome(String output, @Nullable Integer exit, long schedules, Witness witness) {
  private static final int SHOWN = 60;

  /** The outcome on one line. A long output is shortened in the middle. */
  public String text() {
    String shown =
        output.length() <= 2 * SHOWN
            ? output
            : output.substring(0, SHOWN) + " ... " + output.substring(output.length() - SHOWN);
    return (output.isEmpty() ? "prints nothing" : "prints \"" + shown.replace("\n", "\\n") + '"')
        + (exit == null ? " and never exits" : " and exits with " + exit);
  }
}
