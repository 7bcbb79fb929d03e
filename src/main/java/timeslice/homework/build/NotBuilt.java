package timeslice.homework.build;

/** A folder cannot be checked. The message says what is needed. */
public class NotBuilt extends Exception {
  private static final long serialVersionUID = 1;

  public NotBuilt(String message) {
    super(message);
  }
}
