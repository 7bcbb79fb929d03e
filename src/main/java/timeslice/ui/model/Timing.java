package timeslice.ui.model;

import java.util.function.LongSupplier;
import javafx.util.Duration;
import timeslice.explore.Budget;

/**
 * Where real time decides what the window shows. A test gives its own.
 *
 * @param clock in nanoseconds; it paces a run that plays, and cuts a long step short
 * @param search how long a search for a bug may take
 * @param notice how long a notice stands in the status line
 */
public record Timing(LongSupplier clock, Budget search, Duration notice) {
  public static final Timing REAL = new Timing(System::nanoTime, Budget.USUAL, Duration.seconds(5));
}
