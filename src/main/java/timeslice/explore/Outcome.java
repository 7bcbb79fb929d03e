package timeslice.explore;

import org.jspecify.annotations.Nullable;
import timeslice.c.posix.Finding;
import timeslice.text.Words;

/**
 * One way for a program to end.
 *
 * @param exit null if the program never exits, because no thread can continue
 * @param cause the failure that ends the program, in words; empty if there is none
 * @param schedules how many of the schedules that were run ended this way
 */
public record Outcome(
    String output, @Nullable Integer exit, String cause, long schedules, Witness witness) {
  private static final Integer ABORTED = 134;
  private static final Integer FAULTED = 139;

  /** Words for the finding, if it is of a kind that ends a program this way; else empty. */
  static String cause(@Nullable Integer exit, Finding finding) {
    return switch (finding.kind()) {
      case ASSERTION ->
          !ABORTED.equals(exit)
              ? ""
              : finding.text().contains(": the assertion ")
                  ? "an assertion failed"
                  : "it called abort";
      case FAULT -> FAULTED.equals(exit) ? "it met a fault" : "";
      case DEADLOCK -> exit == null ? "it is in a deadlock" : "";
      case RACE -> "";
    };
  }

  /** A sentence without its full stop. For the output itself, see {@link Excerpt}. */
  public String text() {
    return "It prints "
        + (output.isEmpty() ? "nothing" : Words.count(Excerpt.lines(output).size(), "line"))
        + (exit == null ? " and never exits" : " and exits with " + exit)
        + (cause.isEmpty() ? "" : ", because " + cause);
  }
}
