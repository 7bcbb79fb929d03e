package timeslice.ui.frame;

import timeslice.simulation.Simulation;
import timeslice.text.Time;
import timeslice.text.Words;
import timeslice.ui.model.document.WorkKind;
import timeslice.ui.model.playback.Player;

/** The present time, in the unit of the workload, with a fixed number of decimals. */
final class ClockText {
  private ClockText() {}

  static String text(Player player) {
    Simulation present = player.present();
    long time = present.now();
    boolean program = player.kind() == WorkKind.PROGRAM;
    if (program ? player.recording().end() < Time.SECOND : player.kind() == WorkKind.EXERCISE) {
      int decimals = Long.toString(Time.MS / present.grain()).length() - 1;
      return Words.count(time / Time.MS)
          + (time % present.grain() == 0 ? fraction(time, decimals) : fraction(time, 3))
          + " ms";
    }
    long now = time / Time.MS;
    long minutes = now - now % 60_000;
    return (minutes == 0 ? "" : Words.time(minutes * Time.MS) + " ")
        + now % 60_000 / 1000
        + fraction(now, 3)
        + (time % Time.MS == 0 && !program ? "" : fraction(time, 3).substring(1))
        + " s";
  }

  /** A decimal point, and this many of the last three digits. */
  private static String fraction(long number, int decimals) {
    return decimals == 0
        ? ""
        : "." + Long.toString(1000 + number % 1000).substring(1, 1 + decimals);
  }
}
