package timeslice.simulation.load;

/** A scenario or library that cannot run. The message has a line for each error, with its place. */
public final class BadInput extends Exception {
  private static final long serialVersionUID = 1;

  BadInput(String message) {
    super(message);
  }
}
