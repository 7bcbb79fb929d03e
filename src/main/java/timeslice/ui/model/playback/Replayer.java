package timeslice.ui.model.playback;

import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import javafx.concurrent.Task;
import org.jspecify.annotations.Nullable;
import timeslice.simulation.Progress;
import timeslice.ui.model.service.Background;

/** Runs one replay at a time: at once if it is short, and otherwise in the background. */
final class Replayer {
  private static final long PATIENCE = TimeUnit.MILLISECONDS.toNanos(24);

  private final Background background;
  private final Runnable cancelledByUser;
  private @Nullable Task<?> task;
  private @Nullable Replay latest;

  Replayer(Background background, Runnable cancelledByUser) {
    this.background = background;
    this.cancelledByUser = cancelledByUser;
  }

  boolean busy() {
    return task != null;
  }

  /** Null if none is under way. */
  @Nullable Replay underWay() {
    return busy() ? latest : null;
  }

  /** Takes the place of any replay that is under way. */
  void run(Replay replay, Runnable arrived) {
    drop();
    if (replay.threads() <= Background.MANY_THREADS && replay.run(Progress.within(PATIENCE))) {
      arrived.run();
      return;
    }
    begin(background.start("Running", replay::run, done -> end(arrived)));
    latest = replay;
  }

  /** The same for work that cannot be taken up again, and that gives what remains to be done. */
  void search(Function<Progress, Runnable> work) {
    drop();

    Runnable outcome;
    try {
      outcome = work.apply(Progress.within(2 * PATIENCE).orThrow());
    } catch (CancellationException e) {
      begin(background.start("Looking back", work::apply, this::end));
      return;
    }
    outcome.run();
  }

  private void begin(Task<?> started) {
    started.setOnCancelled(event -> end(cancelledByUser));
    started.setOnFailed(event -> end(cancelledByUser));
    task = started;
    latest = null;
  }

  private void end(Runnable outcome) {
    task = null;
    latest = null;
    outcome.run();
  }

  void drop() {
    if (task != null) {
      task.setOnCancelled(null);
      task.cancel();
      task = null;
    }
  }
}
