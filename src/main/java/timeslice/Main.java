package timeslice;

import timeslice.cli.Cli;
import timeslice.cli.terminal.Terminal;
import timeslice.ui.Launcher;

/** Where the program starts. In a shaded jar, this class must not extend JavaFX's Application. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    // Java2D only ever draws into files.
    System.setProperty("java.awt.headless", "true");
    // A lambda, not a method reference, so that only the window's command loads JavaFX.
    System.exit(
        Cli.execute(
            arguments, Terminal.standard(), (file, program) -> Launcher.open(file, program)));
  }
}
