package timeslice.homework.feedback;

import timeslice.chart.Palette;
import timeslice.chart.TwoSchedules;
import timeslice.homework.Difference;
import timeslice.homework.trace.ProbeTrace;
import timeslice.text.Time;
import timeslice.text.Words;

/** The chart of a departure: the student's schedule above the right one. */
public final class DifferenceChart {
  public static final String KEY =
      "A bar is time on the CPU. A number is a mark: a line that the probe's thread printed.";
  public static final int MOST_MARKS = 14;

  private static final long SHORTEST_AXIS = 50 * Time.MS;
  private static final long LONG_AXIS = Time.SECOND;

  private DifferenceChart() {}

  public static TwoSchedules of(Difference difference, Palette palette, double width) {
    // A stuck scheduler runs for seconds, which would squeeze the part that matters.
    long right = difference.right().end();
    long yours = Math.min(difference.yours().end(), Math.max(LONG_AXIS, 2 * right));
    return new TwoSchedules(
        side("Yours", difference.yours(), difference.inYours()),
        side("Right", difference.right(), difference.inRight()),
        Math.max(SHORTEST_AXIS, Math.max(right, yours) * 5 / 4),
        palette,
        width);
  }

  /** For those who cannot see the chart. */
  public static String inWords(Difference difference) {
    return "Both schedules. Yours: "
        + flag(difference.inYours())
        + ". The right one: "
        + flag(difference.inRight())
        + ".";
  }

  private static String flag(Difference.Point point) {
    return Words.ms(point.time()) + ": " + point.label();
  }

  private static TwoSchedules.Side side(String title, ProbeTrace trace, Difference.Point point) {
    return new TwoSchedules.Side(
        title,
        trace.stays().stream()
            .map(stay -> new TwoSchedules.Bar(stay.thread(), stay.start(), stay.end()))
            .toList(),
        trace.marks().stream()
            .limit(MOST_MARKS)
            .map(mark -> new TwoSchedules.Dot(mark.thread(), mark.time(), point.isAt(mark)))
            .toList(),
        point.time(),
        flag(point));
  }
}
