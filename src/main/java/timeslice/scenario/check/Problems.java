package timeslice.scenario.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import timeslice.scenario.problem.Place;
import timeslice.scenario.problem.Problem;
import timeslice.setting.Key;

/** Counts every problem, and lists as many as a person could still read. */
final class Problems {
  private static final int MOST_ERRORS = 1000;
  private static final int MOST_WARNINGS = 100;

  private final List<Problem> found = new ArrayList<>();
  private int errors;
  private int warnings;

  void add(boolean error, Place place, int thread, @Nullable Key key, String message) {
    if (lists(error)) {
      found.add(new Problem(error, place.line(), place.column(), thread, key, message));
    }
    count(error);
  }

  /** Whether another problem of this kind would be listed, and so needs a message. */
  boolean lists(boolean error) {
    return error ? errors < MOST_ERRORS : warnings < MOST_WARNINGS;
  }

  /** Counts a problem without listing it. */
  void count(boolean error) {
    if (error) {
      errors++;
    } else {
      warnings++;
    }
  }

  /** The outcome, with the scenario only if there is no error. */
  Checked of(@Nullable Scenario scenario) {
    found.sort(Comparator.comparingInt(Problem::line).thenComparingInt(Problem::column));
    return new Checked(errors > 0 ? null : scenario, found, errors, warnings);
  }
}
