package timeslice.c.machine;

/** A run-time error in C code, which stops the thread. */
public final class Fault extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String problem;
  private final boolean assertion;
  private boolean memoryError;

  public Fault(String problem) {
    this(problem, false);
  }

  public Fault(String problem, boolean assertion) {
    super(problem, null, false, false);
    this.problem = problem;
    this.assertion = assertion;
  }

  public static Fault outOfMemory() {
    return new Fault("out of memory: all threads together may use at most 256 MB");
  }

  /** A bad access or a bad free, after which a program may be told to go on. */
  static Fault memoryError(String problem) {
    Fault fault = new Fault(problem);
    fault.memoryError = true;
    return fault;
  }

  public boolean isMemoryError() {
    return memoryError;
  }

  public String problem() {
    return problem;
  }

  /** Whether the program has stopped itself, as by a failed assert. */
  public boolean isAssertion() {
    return assertion;
  }
}
