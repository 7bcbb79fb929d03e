package timeslice.ui.model.playback;

import timeslice.simulation.Setup;
import timeslice.simulation.Simulation;
import timeslice.simulation.record.Recording;
import timeslice.text.Time;
import timeslice.ui.model.document.WorkKind;

/** Gives the player a new or an edited setup, and decides at which instant it is shown. */
public final class Loader {
  /** The most decisions of a periodic exercise that the chart shows whole. */
  public static final int MOST_AT_A_GLANCE = 600;

  /** How much of a project's future is drawn when the user enters it. */
  private static final long AHEAD = 500 * Time.MS;

  private final Player player;

  public Loader(Player player) {
    this.player = player;
  }

  /** Starts another scenario. */
  public void load(Setup another) {
    player.use(another);
    player.clear();
    player.play();
    start(another);
  }

  /** Shows another run of the same work, paused at this time. */
  public void turnTo(Setup another, long time) {
    long drawn = Math.max(time, player.recording().end());
    player.halt();
    player.use(another);
    Target ahead =
        WorkKind.of(another) == WorkKind.PROGRAM ? Target.at(time + AHEAD) : Target.at(drawn);
    player.replay(new Replay(another, Target.at(time), ahead));
  }

  private void start(Setup setup) {
    player.replay(
        new Replay(setup, Target.START, player.lookAhead()),
        () -> {
          if (player.isPlaying() && opensAtEnd(player.recording())) {
            player.showRecorded();
          } else {
            player.advance(0);
          }
        });
  }

  /** An exercise is opened for its answer, and a short program for its output. */
  private static boolean opensAtEnd(Recording recording) {
    Simulation whole = recording.simulation();
    return Speeds.needsOwn(recording)
        && whole.over()
        && (whole.isProgram()
            || whole.finished()
            || recording.decisions().size() <= MOST_AT_A_GLANCE);
  }

  /**
   * Redraws an edited scenario up to the present. If the old run had ended, so does the new one.
   */
  public void change(Setup edited) {
    player.use(edited);
    WorkKind kind = WorkKind.of(edited);
    // During a replay, the present is still that of another scenario, or a time that the user has
    // left.
    Replay underWay = player.underWay();
    if (edited.held()) {
      showAll();
    } else if (underWay == null
        || (kind == WorkKind.COURSE && underWay.target() instanceof Target.End)) {
      redraw(edited, kind);
    } else if (!(underWay.target() instanceof Target.Start)) {
      player.replay(
          new Replay(
              edited, underWay.target(), Target.later(player.lookAhead(), underWay.ahead())));
    } else if (kind == WorkKind.PROGRAM && !player.isPlaying()) {
      showAll();
    } else {
      start(edited);
    }
  }

  private void redraw(Setup edited, WorkKind kind) {
    boolean ended = player.present().over();
    if (ended && kind == WorkKind.PROGRAM && player.recording().hasOwnStory()) {
      // A mended scheduler never ends, so the window stays where the old run did.
      player.replay(
          new Replay(edited, Target.at(player.now()), player.lookAhead()),
          () -> {
            if (player.recording().simulation().over()) {
              player.showRecorded();
            }
          });
      return;
    } else if (ended && kind == WorkKind.PROGRAM) {
      showAll();
      return;
    }
    // A library's threads may never end, so they play on where jobs would jump.
    if (ended && kind == WorkKind.COURSE) {
      player.play();
    }
    Target target = ended && kind == WorkKind.EXERCISE ? Target.END : Target.at(player.now());
    Target drawn = Target.later(target, Target.at(player.recording().end()));
    player.replay(new Replay(edited, target, Target.later(player.lookAhead(), drawn)));
  }

  /** Pauses as far on as a program is drawn, which is its end unless it is long. */
  public void showAll() {
    showAll(() -> {});
  }

  public void showAll(Runnable then) {
    player.halt();
    player.replay(
        new Replay(player.setup(), Target.START, Target.END),
        () -> {
          player.showRecorded();
          then.run();
        });
  }
}
