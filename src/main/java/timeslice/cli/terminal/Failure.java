package timeslice.cli.terminal;

/** Ends a command with a message and an exit status. */
public final class Failure extends RuntimeException {
  public static final int FAILED = 1;
  public static final int BAD_CALL = 2;

  private static final long serialVersionUID = 1;

  private final int status;

  public Failure(int status, String message) {
    super(message);
    this.status = status;
  }

  public static Failure badCall(String message) {
    return new Failure(BAD_CALL, "timeslice: " + message);
  }

  public int status() {
    return status;
  }
}
