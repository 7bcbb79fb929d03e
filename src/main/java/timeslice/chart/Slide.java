package timeslice.chart;

import static timeslice.chart.Gantt.MARGIN;
import static timeslice.chart.TextStyle.BODY;
import static timeslice.chart.TextStyle.TITLE;

import java.util.StringJoiner;
import timeslice.c.Launch;
import timeslice.simulation.Setup;
import timeslice.simulation.Simulation;
import timeslice.simulation.record.Recording;
import timeslice.text.Time;
import timeslice.text.Words;

/** A Gantt chart under a title, sized to its lanes: what is exported. */
public final class Slide implements Picture {
  static final double WIDTH = 1100;
  static final double HEADING = 58;

  private static final int MOST_LANES = 60;
  private static final int MOST_ROOMY_LANES = 14;

  private final Sketch sketch = new Sketch();
  private final double height;
  private final Axis axis;

  /** The whole run. */
  public static Slide of(Recording recording) {
    return of(recording, Palette.LIGHT);
  }

  public static Slide of(Recording recording, Palette palette) {
    return new Slide(
        recording,
        new Gantt.View(0, (double) (recording.end() == 0 ? Time.MS : recording.end()), 0),
        palette);
  }

  /** Takes a snapshot, so the run may go on while another thread paints the slide. */
  public Slide(Recording recording, Gantt.View view, Palette palette) {
    int lanes =
        Math.min(MOST_LANES, recording.lanes().size() + recording.contextLanes().made().size());
    double chartHeight =
        Gantt.heightFor(recording, WIDTH, lanes, lanes > MOST_ROOMY_LANES ? 24 : Gantt.ROOMY_LANE);
    Gantt gantt = new Gantt(recording, view, palette.light(), WIDTH, chartHeight);
    axis = gantt.axis();
    height = HEADING + chartHeight + 8;
    sketch.rect(0, 0, WIDTH, height, Palette.LIGHT.paper());
    paintHeading(recording, gantt);
    sketch.moveDown(HEADING);
    gantt.paint(sketch, 0);
  }

  Axis axis() {
    return axis;
  }

  @Override
  public double width() {
    return WIDTH;
  }

  @Override
  public double height() {
    return height;
  }

  @Override
  public void paint(Painter painter) {
    sketch.paint(painter);
  }

  private void paintHeading(Recording recording, Gantt gantt) {
    Setup setup = recording.simulation().setup();
    String title = setup.scenario().title();
    StringJoiner details = new StringJoiner("  ·  ");
    Launch launch = setup.launch();
    if (launch != null && recording.hasOwnStory() && recording.lanes().size() == 1) {
      // The kernel's policy decides nothing here, and would be mistaken for the program's.
      title = title.isBlank() ? launch.executable().name() : title;
    } else if (!title.isBlank()) {
      details.add(setup.policyTitle());
    }
    Simulation run = recording.simulation();
    long from = run.rounded((long) axis.from() + run.grain() - 1);
    long to = Math.min(recording.end(), run.rounded((long) axis.to()));
    details.add(Words.ms(from) + " to " + Words.ms(to));
    if (gantt.lanesShown() < gantt.laneCount()) {
      int contexts = recording.contextLanes().made().size();
      String all =
          Words.count(recording.lanes().size() + contexts, contexts == 0 ? "thread" : "lane");
      details.add(MOST_LANES + " of " + all + " shown");
    }

    paintHeading(sketch, title.isBlank() ? setup.policyTitle() : title, details.toString());
  }

  static void paintHeading(Painter painter, String title, String details) {
    double room = WIDTH - 2 * MARGIN;
    painter.textLeft(TITLE.fit(title, room), MARGIN, 32, TITLE, Palette.LIGHT.ink());
    painter.textLeft(BODY.fit(details, room), MARGIN, 52, BODY, Palette.LIGHT.muted());
  }
}
