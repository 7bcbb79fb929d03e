package timeslice.scenario.problem;

import java.util.List;

/** A file that cannot be opened at all. The message is {@code FILE:LINE:COLUMN: why}. */
public class BadFile extends Exception {
  private static final long serialVersionUID = 1;

  private final transient Problem problem;

  public BadFile(String file, Place place, String message) {
    this(file, Problem.at(place, null, message));
  }

  public BadFile(String file, Problem problem) {
    super(problem.format(file));
    this.problem = problem;
  }

  public List<Problem> problems() {
    return List.of(problem);
  }
}
