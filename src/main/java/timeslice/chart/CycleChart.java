package timeslice.chart;

import static timeslice.chart.TextStyle.LABEL;
import static timeslice.chart.TextStyle.SMALL;
import static timeslice.chart.TextStyle.STRONG;

import java.util.List;
import timeslice.c.posix.Finding;
import timeslice.kernel.event.SyncId;

/** A deadlock as its cycle: each thread points to what it waits for, and that to its holder. */
public record CycleChart(List<Finding.Link> cycle, Palette palette, double width, double height)
    implements Picture {
  private static final double BOX = 22;

  private record Box(double x, double y, double halfWidth) {}

  @Override
  public void paint(Painter painter) {
    painter.rect(0, 0, width, height, palette.paper());
    for (int i = 0; i < 2 * cycle.size(); i++) {
      arrow(painter, box(i), box(i + 1), i % 2 == 0);
    }
    for (int i = 0; i < 2 * cycle.size(); i++) {
      Box box = box(i);
      int colour = i % 2 == 0 ? palette.colour(cycle.get(i / 2).waiter()) : palette.muted();
      double left = box.x() - box.halfWidth();
      double top = box.y() - BOX / 2;
      painter.rect(left, top, 2 * box.halfWidth(), BOX, colour);
      if (i % 2 == 1) {
        painter.rect(left + 1, top + 1, 2 * box.halfWidth() - 2, BOX - 2, palette.paper());
      }
      int ink = i % 2 == 0 ? Palette.inkOn(colour) : palette.ink();
      painter.textCentred(name(i), box.x(), LABEL.baseline(box.y()), LABEL, ink);
    }
    painter.textCentred("Deadlock", width / 2, height / 2 - 14, STRONG, palette.danger());
    for (int line = 0; line < 2; line++) {
      double y = height / 2 + 2 + 15 * line;
      arrow(painter, new Box(width / 2 - 48, y, 0), new Box(width / 2 - 14, y, 0), line == 0);
      String meaning = line == 0 ? "waits for" : "is held by";
      painter.textLeft(meaning, width / 2 - 12, SMALL.baseline(y), SMALL, palette.muted());
    }
  }

  /** Even indexes are threads, and odd ones are what they wait for. */
  private String name(int place) {
    Finding.Link link = cycle.get(place / 2 % cycle.size());
    return LABEL.fitName(
        place % 2 == 0
            ? link.waiter().name()
            : (link.on().kind() == SyncId.Kind.JOIN ? "end of " : "") + link.on().name(),
        96);
  }

  private Box box(int place) {
    // Rotated by half a place, so that no box is alone at the narrow top or bottom.
    double angle = Math.PI * (place + (cycle.size() % 2 == 0 ? 0.5 : 0)) / cycle.size() + Math.PI;
    double sine = Math.sin(angle);
    double highest = cycle.size() == 2 ? Math.sqrt(0.5) : 1;
    return new Box(
        width / 2 + Math.cos(angle) * (Math.min(width, 520) / 2 - 60),
        height / 2 + sine / highest * (height / 2 - BOX / 2 - 4),
        LABEL.width(name(place)) / 2 + 7);
  }

  private void arrow(Painter painter, Box from, Box to, boolean waits) {
    double length = Math.hypot(to.x() - from.x(), to.y() - from.y());
    double dx = (to.x() - from.x()) / length;
    double dy = (to.y() - from.y()) / length;
    double inside = Math.min((to.halfWidth() + 3) / Math.abs(dx), (BOX / 2 + 3) / Math.abs(dy));
    double x = to.x() - dx * inside;
    double y = to.y() - dy * inside;
    int colour = waits ? palette.danger() : palette.ink();
    // A wait is dashed, so that the meaning does not depend on colour alone.
    for (double at = 0; at < length - inside - 7; at += waits ? 7 : length) {
      double end = Math.min(at + (waits ? 4 : length), length - inside - 7);
      painter.line(
          from.x + dx * at, from.y + dy * at, from.x + dx * end, from.y + dy * end, 1.5, colour);
    }
    double baseX = x - 8 * dx;
    double baseY = y - 8 * dy;
    painter.polygon(colour, x, y, baseX + 4 * dy, baseY - 4 * dx, baseX - 4 * dy, baseY + 4 * dx);
  }
}
