package timeslice.cli;

/** Ends a command with a message and an exit status. */
final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int status;

  Failure(int status, String message) {
    super(message);
    this.status = status;
  }

  static Failure badCall(String message) {
    return new Failure(Cli.BAD_CALL, "timeslice: " + message);
  }

  int status() {
    return status;
  }
}
