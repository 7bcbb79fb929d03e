package timeslice.ui.model.playback;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import timeslice.kernel.event.ContextId;
import timeslice.kernel.event.Event;
import timeslice.simulation.Simulation;
import timeslice.simulation.record.Recording;
import timeslice.simulation.record.Track;
import timeslice.simulation.record.Turn;
import timeslice.text.Time;
import timeslice.ui.model.document.WorkKind;

/** The speeds of playing, in simulated seconds for each real one, and which suits a run. */
public final class Speeds {
  public static final List<Double> ALL =
      List.of(
          1e-5, 2e-5, 5e-5, 1e-4, 2e-4, 5e-4, 1e-3, 2e-3, 5e-3, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5,
          1.0, 2.0, 5.0, 10.0, 20.0, 50.0, 100.0, 200.0, 500.0, 1000.0);

  /** A viewer can follow this many decisions in about ten seconds. */
  private static final int DECISIONS = 60;

  private static final long WATCHING = 10 * Time.SECOND;

  /** A program that lasts this long has sleeps, which are meant to be seen at real speed. */
  private static final long LONG_PROGRAM = 2 * Time.SECOND;

  /** How much of a scheduler's run is in view, unless its turns are short. */
  private static final long SCHEDULER_SPAN = 4 * Time.SECOND;

  private static final int TURNS_IN_VIEW = 30;
  private static final int MOST_TURNS_READ = 1500;

  private Speeds() {}

  /** How much time of a program with contexts can be read at once. Brief turns do not count. */
  public static long readableSpan(Recording recording) {
    Track<Turn> turns = recording.contextLanes().onCpu(0);
    ContextId last = null;
    int changes = 0;
    for (int i = 0; i + 1 < Math.min(turns.size(), MOST_TURNS_READ); i++) {
      ContextId context = turns.get(i).context();
      if (turns.time(i + 1) - turns.time(i) >= Time.MS / 2 && !Objects.equals(context, last)) {
        last = context;
        if (++changes > TURNS_IN_VIEW) {
          return Math.min(SCHEDULER_SPAN, turns.time(i) - turns.time(0));
        }
      }
    }
    return SCHEDULER_SPAN;
  }

  /** Whether real speed is useless for this run, as for a textbook's jobs or a short program. */
  static boolean needsOwn(Recording recording) {
    Simulation run = recording.simulation();
    return switch (WorkKind.of(run.setup())) {
      case COURSE -> false;
      case EXERCISE -> true;
      case PROGRAM -> run.over() && recording.end() < LONG_PROGRAM;
    };
  }

  static double suiting(Recording recording) {
    Track<Event> decisions = recording.decisions();
    if (!needsOwn(recording) || recording.end() == 0) {
      long span = readableSpan(recording);
      // Real speed is kept as long as the eye can follow it.
      return 2 * span > SCHEDULER_SPAN ? 1 : nearest((double) span / SCHEDULER_SPAN);
    }
    // Thousands of jobs may arrive before the first one runs.
    int last = decisions.countUpTo(recording.start()) + DECISIONS;
    long span =
        last < decisions.size() ? decisions.time(last) - recording.start() : recording.end();
    return nearest((double) span / WATCHING);
  }

  private static double nearest(double wanted) {
    return Collections.min(
        ALL, Comparator.comparingDouble(speed -> Math.abs(Math.log(speed / wanted))));
  }

  /** The speed that is this many notches faster, or slower. */
  public static double changed(double speed, int notches) {
    return ALL.get(Math.max(0, Math.min(ALL.size() - 1, ALL.indexOf(speed) + notches)));
  }
}
