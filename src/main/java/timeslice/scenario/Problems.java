package timeslice.scenario;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects problems, up to a number that a person could still read. */
final class Problems {
  private static final int MOST_ERRORS = 1000;
  private static final int MOST_WARNINGS = 100;

  private final List<Problem> found = new ArrayList<>();
  private int errors;
  private int warnings;

  void add(boolean error, Place place, int thread, @Nullable Key key, String message) {
    int count = error ? ++errors : ++warnings;
    int most = error ? MOST_ERRORS : MOST_WARNINGS;
    if (count <= most) {
      found.add(new Problem(error, place.line(), place.column(), thread, key, message));
    } else if (count == most + 1) {
      String what = error ? "errors" : "warnings";
      String more = "there are more " + what + "; only the first " + most + " are listed";
      found.add(new Problem(error, place.line(), place.column(), Problem.NO_THREAD, null, more));
    }
  }

  boolean hasErrors() {
    return errors > 0;
  }

  boolean takesErrors() {
    return errors <= MOST_ERRORS;
  }

  boolean takesWarnings() {
    return warnings <= MOST_WARNINGS;
  }

  List<Problem> inFileOrder() {
    if (found.size() > 1) {
      found.sort(new ByPlace());
    }
    return found;
  }

  /** A class, since the first lambda costs a starting JVM tens of milliseconds. */
  private static final class ByPlace implements Comparator<Problem> {
    @Override
    public int compare(Problem a, Problem b) {
      return a.line() != b.line()
          ? Integer.compare(a.line(), b.line())
          : Integer.compare(a.column(), b.column());
    }
  }
}
