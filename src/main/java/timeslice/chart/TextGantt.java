package timeslice.chart;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import timeslice.kernel.event.Event;
import timeslice.simulation.record.Recording;
import timeslice.simulation.record.Resource;
import timeslice.simulation.record.Span;
import timeslice.simulation.record.Track;
import timeslice.simulation.record.Turn;
import timeslice.simulation.report.Table;
import timeslice.text.Time;
import timeslice.text.Words;

/**
 * The book's Gantt chart in plain text: a line of boxes for each CPU and device, over their times.
 */
public final class TextGantt {
  private static final int LONGEST_NAME = 16;

  private record Box(String name, long start, long end) {}

  private final int width;
  private final List<String> lines = new ArrayList<>();

  private TextGantt(int width) {
    this.width = width;
  }

  /** The chart, wrapped to the given number of columns. */
  public static List<String> of(Recording recording, int width) {
    TextGantt chart = new TextGantt(width);
    for (Resource resource : recording.resources()) {
      if (recording.resources().size() > 1) {
        chart.lines.add(resource.name() + (resource.track().isEmpty() ? ": idle" : ""));
      }
      if (!resource.track().isEmpty() || recording.resources().size() == 1) {
        chart.draw(boxes(recording, resource));
      }
    }
    return chart.lines;
  }

  private static List<Box> boxes(Recording recording, Resource resource) {
    List<Box> boxes = new ArrayList<>();
    if (resource.isCpu() && !recording.contextLanes().isEmpty()) {
      return turns(recording, recording.contextLanes().onCpu(Gantt.cpuIndex(recording, resource)));
    }
    Track<Event.Transition> track = resource.track();
    if (!track.isCut()) {
      boxes.add(new Box("idle", 0, track.isEmpty() ? recording.end() : track.time(0)));
    }
    for (int i = 0; i < track.size(); i++) {
      Span span = Span.at(track, i, recording.end());
      if (resource.isTakenBy(span.entry())) {
        boolean switching = span.entry() instanceof Event.SwitchBegan;
        String name = switching ? "//" : shortened(span.thread().name());
        boxes.add(new Box(name, span.start(), span.end()));
      } else {
        long handoverEnd = ResourceLane.handoverEnd(recording, resource, span);
        boxes.add(new Box("..", span.start(), handoverEnd));
        boxes.add(new Box("idle", handoverEnd, span.end()));
      }
    }
    boxes.removeIf(box -> box.start() == box.end());
    return boxes;
  }

  private static List<Box> turns(Recording recording, Track<Turn> turns) {
    List<Box> boxes = new ArrayList<>();
    if (!turns.isCut()) {
      boxes.add(new Box("idle", 0, turns.isEmpty() ? recording.end() : turns.time(0)));
    }
    for (int i = 0; i < turns.size(); i++) {
      String name = shortened(turns.get(i).name());
      long end = i + 1 < turns.size() ? turns.time(i + 1) : recording.end();
      boxes.add(new Box(turns.get(i).runs() ? name : "idle", turns.time(i), end));
    }
    boxes.removeIf(box -> box.start() == box.end());
    return boxes;
  }

  private static String shortened(String whole) {
    String name = Words.printable(whole).replace('\t', ' ');
    return name.codePointCount(0, name.length()) <= LONGEST_NAME
        ? name
        : name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME - 1)) + "~";
  }

  private void draw(List<Box> boxes) {
    double scale = scale(boxes);
    List<Box> row = new ArrayList<>();
    int used = 0;
    for (Box box : boxes) {
      if (!row.isEmpty() && used + size(box, scale) + Time.plain(box.end()).length() > width) {
        drawRow(row, scale);
        row.clear();
        used = 0;
      }
      row.add(box);
      used += size(box, scale);
    }
    if (!row.isEmpty()) {
      drawRow(row, scale);
    }
  }

  /** The columns per unit of time at which the chart fits in one row; 0 if it cannot. */
  private double scale(List<Box> boxes) {
    if (boxes.isEmpty() || boxes.size() > width) {
      return 0;
    }
    long end = boxes.get(boxes.size() - 1).end();
    for (int room = width; room > 0; room--) {
      double scale = (double) room / (double) end;
      if (boxes.stream().mapToInt(box -> size(box, scale)).sum() + Time.plain(end).length()
          <= width) {
        return scale;
      }
    }
    return 0;
  }

  /** The width of a box, including its left border. */
  private static int size(Box box, double scale) {
    int least = Math.max(Table.width(box.name()) + 3, Time.plain(box.start()).length() + 1);
    return Math.max(least, (int) Math.round((double) (box.end() - box.start()) * scale));
  }

  private void drawRow(List<Box> row, double scale) {
    StringBuilder edge = new StringBuilder();
    StringBuilder names = new StringBuilder();
    StringBuilder times = new StringBuilder();
    for (Box box : row) {
      int size = size(box, scale);
      int padding = size - 1 - Table.width(box.name());
      String start = Time.plain(box.start());
      edge.append('+').append("-".repeat(size - 1));
      names
          .append('|')
          .append(" ".repeat(padding / 2))
          .append(box.name())
          .append(" ".repeat(padding - padding / 2));
      times.append(start).append(" ".repeat(size - start.length()));
    }
    times.append(Time.plain(row.get(row.size() - 1).end()));
    Collections.addAll(lines, edge + "+", names + "|", edge + "+", times.toString());
  }
}
