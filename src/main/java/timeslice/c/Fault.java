package timeslice.c;

import timeslice.kernel.Request;

/** Ends the thread that has done something impossible. */
final class Fault extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String problem;

  Fault(String problem) {
    super(problem, null, false, false);
    this.problem = problem;
  }

  Request request() {
    return new Request.Fault(problem);
  }
}
