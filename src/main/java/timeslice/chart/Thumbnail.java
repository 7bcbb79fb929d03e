package timeslice.chart;

import java.util.List;
import timeslice.kernel.thread.State;
import timeslice.simulation.record.ContextLane;
import timeslice.simulation.record.Lane;
import timeslice.simulation.record.Recording;
import timeslice.simulation.record.Span;

/** The shape of a run, with no words: a small lane for each of its first threads. */
public record Thumbnail(Recording recording, Palette palette, double width, double height)
    implements Picture {
  private static final int MOST_LANES = 6;

  @Override
  public void paint(Painter painter) {
    Brush brush = new Brush(painter, palette);
    Axis axis = new Axis(0, (double) Math.max(1, recording.end()), 0, width);
    List<ContextLane> contexts = recording.contextLanes().made();
    int threads = recording.lanes().size();
    int lanes = Math.min(MOST_LANES, threads + contexts.size());
    double pitch = Math.min(18, height / Math.max(1, lanes));
    double bar = Math.rint(pitch * 0.72);
    for (int i = 0; i < lanes; i++) {
      double middle = Math.rint((height - lanes * pitch) / 2 + (i + 0.5) * pitch);
      ContextLane context =
          i < threads
              ? recording.contextLanes().own(recording.lanes().get(i).thread())
              : contexts.get(i - threads);
      if (context != null) {
        new TurnLane(recording, axis, brush, middle, bar).paintContext(context);
        continue;
      }
      Lane lane = recording.lanes().get(i);
      int colour = palette.colour(lane.thread());
      for (int index = 0; index < lane.states().size(); index++) {
        Span span = Span.at(lane.states(), index, recording.end());
        double left = axis.clampedX(span.start());
        double right = axis.clampedX(span.end());
        if (span.state() == State.RUNNING) {
          brush.running(left, right, middle, bar, colour);
        } else if (span.state() == State.WAITING) {
          brush.waiting(left, right, middle, bar, Palette.faded(colour, 0.6));
        } else if (span.state() == State.READY) {
          brush.ready(left, right, middle, colour);
        }
      }
    }
  }
}
