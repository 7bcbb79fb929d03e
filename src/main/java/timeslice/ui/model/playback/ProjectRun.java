package timeslice.ui.model.playback;

import java.util.concurrent.TimeUnit;
import javafx.animation.AnimationTimer;
import org.jspecify.annotations.Nullable;
import timeslice.c.posix.Finding;
import timeslice.simulation.Progress;
import timeslice.simulation.Setup;
import timeslice.simulation.Simulation;
import timeslice.simulation.record.Recording;

/** The run of a project beside the reference. It follows the player, a little in each frame. */
public final class ProjectRun {
  private static final long FRAME_BUDGET = TimeUnit.MILLISECONDS.toNanos(12);

  private final Player player;

  private final AnimationTimer timer =
      new AnimationTimer() {
        @Override
        public void handle(long nanos) {
          advance();
        }
      };
  private @Nullable Recording recording;

  /**
   * The same program without its latest signal. It stays in view until the new run has caught up.
   */
  private @Nullable Recording standIn;

  private boolean following;

  public ProjectRun(Player player) {
    this.player = player;
    player
        .frames()
        .eachFrame(
            () -> {
              if (isBehind()) {
                timer.start();
              }
            });
  }

  /**
   * Starts afresh, unless this setup is running already.
   *
   * @param setup null for no run
   * @param follow whether the run keeps up with the player
   */
  public void use(@Nullable Setup setup, boolean follow) {
    following = follow;
    if (setup == null) {
      recording = null;
      standIn = null;
    } else if (follow && (recording == null || !recording.simulation().setup().equals(setup))) {
      Recording shown = recording();
      standIn =
          shown != null && differOnlyInSignals(shown.simulation().setup(), setup) ? shown : null;
      recording = new Recording(new Simulation(setup));
    }
  }

  /** Null while the project cannot run. */
  public @Nullable Recording recording() {
    return standIn != null && recording != null && isBehind() && recording.end() < standIn.end()
        ? standIn
        : recording;
  }

  public static boolean differOnlyInSignals(Setup one, Setup other) {
    return one.launch() != null
        && other.launch() != null
        && one.scenario().equals(other.scenario())
        && one.launch().withSignals(other.launch().signals()).equals(other.launch());
  }

  /** Whether the reference has been drawn further than this run has come. */
  public boolean isBehind() {
    return following
        && recording != null
        && !recording.simulation().over()
        && recording.simulation().now() < player.recording().end();
  }

  private void advance() {
    if (recording != null && isBehind()) {
      recording
          .simulation()
          .runWhileUnfinished(player.recording().end(), Progress.within(FRAME_BUDGET));
      player.frames().request();
    } else {
      standIn = null;
      timer.stop();
    }
  }

  /** The first error that the run has met, apart from races; or the one that ended it. */
  public @Nullable Finding failure() {
    Recording shown = recording();
    if (shown == null) {
      return null;
    }
    boolean over = shown.simulation().over();
    return shown.simulation().code().findings().stream()
        .filter(found -> found.kind() != Finding.Kind.RACE)
        .reduce((first, later) -> over ? later : first)
        .orElse(null);
  }
}
