package timeslice.simulation.load.make;

/** Why a makefile cannot be followed. The message is a clause for the user. */
public final class MakeError extends Exception {
  private static final long serialVersionUID = 1;

  MakeError(String why) {
    super(why);
  }
}
