package timeslice.chart;

import static timeslice.chart.TextStyle.SMALL;

import java.util.ArrayList;
import java.util.List;
import timeslice.kernel.thread.Limits;
import timeslice.policy.PolicyKind;
import timeslice.policy.Settings;
import timeslice.setting.Key;
import timeslice.simulation.Setup;
import timeslice.simulation.record.Recording;

/** A row of samples with their meanings, wrapped to a width. */
final class Legend {
  private static final double ROW = 19;
  private static final double BAR = 18;
  private static final double MARK = 10;

  private interface Sample {
    void draw(Brush brush, double x, double y);
  }

  private record Item(String text, Sample sample, double x, double y, double sampleWidth) {}

  private final List<Item> items = new ArrayList<>();
  private final double width;
  private double nextX;
  private double nextY = ROW / 2;

  Legend(double width) {
    this.width = width;
  }

  /** A legend with only the marks that this scenario can show. */
  static Legend of(Recording recording, double width, int colour) {
    Setup setup = recording.simulation().setup();
    Legend legend = new Legend(width);
    legend.addColour("running", colour);
    if (!recording.contextLanes().isEmpty()) {
      legend.add("brief turns", BAR, (brush, x, y) -> brush.brief(x, x + BAR, y, 12, colour));
    }
    if (!recording.contexts().bySignal().isEmpty()) {
      legend.addMark("signal", Brush::signal);
      legend.add("many signals", BAR, (brush, x, y) -> brush.signals(x, x + BAR, y));
    }
    if (recording.hasOwnStory() && recording.lanes().size() == 1) {
      legend.add("waiting", BAR, (brush, x, y) -> brush.waiting(x, x + BAR, y, 11, colour));
      legend.addGaps(List.of(setup.settings()));
      legend.addMark("created", Brush::created);
      legend.add("diagnosis", 14, (brush, x, y) -> brush.alert(x + 7, y, false));
      legend.addMark("ended", Brush::ended);
      return legend;
    }
    legend.add("ready", BAR, (brush, x, y) -> brush.ready(x, x + BAR, y, colour));
    legend.add("waiting", BAR, (brush, x, y) -> brush.waiting(x, x + BAR, y, 11, colour));
    legend.addGaps(List.of(setup.settings()));
    legend.addMark("created", Brush::created);
    if (setup.settings().policy().has(PolicyKind.Trait.CHANGES_LEVELS)) {
      if (setup.settings().policy() != PolicyKind.STALLINGS) {
        legend.addMark("rises", (brush, x, y) -> brush.levelChanged(x, y, true));
      }
      legend.addMark("drops", (brush, x, y) -> brush.levelChanged(x, y, false));
    }
    if (setup.settings().number(Key.AGING) != Limits.NEVER) {
      legend.addMark("ages", (brush, x, y) -> brush.levelChanged(x, y, true));
    }
    if (!setup.scenario().periodic().isEmpty()) {
      legend.addMark("release", (brush, x, y) -> brush.jobArrow(x, y + 1, 18, true));
    }
    if (setup.scenario().hasDeadlines()) {
      legend.addMark("deadline", (brush, x, y) -> brush.jobArrow(x, y - 1, 18, false));
      legend.add("missed", 14, (brush, x, y) -> brush.missed(x + 7, y));
    }
    if (setup.isProgram()) {
      legend.addMark("wakes", (brush, x, y) -> brush.arrow(x, y - 6, y + 7));
      legend.addMark("no waiter", Brush::noWaiter);
      legend.addMark("lost update", (brush, x, y) -> brush.alert(x, y, true));
      legend.add("diagnosis", 14, (brush, x, y) -> brush.alert(x + 7, y, false));
      legend.addMark("cancelled", Brush::cancelled);
    } else if (setup.scenario().hasCThreads()) {
      legend.addMark("wakes", (brush, x, y) -> brush.arrow(x, y - 6, y + 7));
      legend.addMark("no waiter", Brush::noWaiter);
      legend.addMark("cancel request", Brush::cancelRequested);
      legend.addMark("cancelled", Brush::cancelled);
    }
    legend.addMark("ended", Brush::ended);
    if (setup.settings().flag(Key.RECLAIMER)) {
      legend.addMark("released", Brush::released);
    }
    return legend;
  }

  void addColour(String text, int colour) {
    add(text, BAR, (brush, x, y) -> brush.running(x, x + BAR, y, 11, colour));
  }

  void addGaps(List<Settings> runs) {
    if (runs.stream().anyMatch(settings -> settings.number(Key.SWITCH) > 0)) {
      add("switch", BAR, (brush, x, y) -> brush.switching(x, x + BAR, y, 12));
    }
    if (runs.stream().anyMatch(settings -> settings.number(Key.HANDOVER) > 0)) {
      add("handover", BAR, (brush, x, y) -> brush.handover(x + 2, x + BAR, y, 16));
    }
    add("idle", BAR, (brush, x, y) -> brush.idle(x, x + BAR, y, 12));
  }

  private void addMark(String text, Sample mark) {
    add(text, MARK, (brush, x, y) -> mark.draw(brush, x + MARK / 2, y));
  }

  private void add(String text, double sampleWidth, Sample sample) {
    double needed = sampleWidth + 4 + SMALL.width(text);
    if (nextX > 0 && nextX + needed > width) {
      nextX = 0;
      nextY += ROW;
    }
    items.add(new Item(text, sample, nextX, nextY, sampleWidth));
    nextX += needed + 11;
  }

  int rows() {
    return items.isEmpty() ? 0 : (int) (nextY / ROW) + 1;
  }

  double height() {
    return rows() * ROW;
  }

  void paint(Brush brush, double left, double top) {
    for (Item item : items) {
      double x = Math.round(left + item.x());
      double y = top + item.y();
      item.sample().draw(brush, x, y);
      double after = x + item.sampleWidth() + 4;
      brush
          .painter()
          .textLeft(item.text(), after, SMALL.baseline(y), SMALL, brush.palette().muted());
    }
  }
}
