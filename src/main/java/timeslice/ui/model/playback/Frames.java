package timeslice.ui.model.playback;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import javafx.animation.AnimationTimer;

/** Redraws the panes at most once a frame, and not at all while nothing changes. */
public final class Frames {
  private static final long TEXT_PERIOD = TimeUnit.MILLISECONDS.toNanos(80);

  private final List<Runnable> smooth = new ArrayList<>();
  private final List<Runnable> texts = new ArrayList<>();
  private final BooleanSupplier playing;
  private long textsDue = System.nanoTime();

  private final AnimationTimer timer =
      new AnimationTimer() {
        @Override
        public void handle(long nanos) {
          draw();
        }
      };

  Frames(BooleanSupplier playing) {
    this.playing = playing;
  }

  /** For what moves. */
  public void eachFrame(Runnable redraw) {
    smooth.add(redraw);
  }

  /** For lists and tables, which nobody can read sixty times a second. */
  public void nowAndThen(Runnable redraw) {
    texts.add(redraw);
  }

  public void request() {
    timer.start();
  }

  /** Makes the next frame redraw everything. */
  public void requestAll() {
    textsDue = System.nanoTime();
    request();
  }

  /** Draws at once what has been requested. */
  public void draw() {
    timer.stop();
    smooth.forEach(Runnable::run);
    if (!playing.getAsBoolean() || System.nanoTime() - textsDue >= 0) {
      textsDue = System.nanoTime() + TEXT_PERIOD;
      texts.forEach(Runnable::run);
    }
  }
}
