package timeslice.homework;

import timeslice.homework.trace.Mark;
import timeslice.homework.trace.ProbeTrace;

/**
 * The student's schedule and the right one, and where they first differ.
 *
 * @param why the kernel's own sentences for what it did there, a line each
 */
public record Difference(
    ProbeTrace yours, Point inYours, ProbeTrace right, Point inRight, String why) {
  /** The place of the difference in one schedule, and what is there, in a few words. */
  public record Point(long time, String label) {
    static Point of(Mark mark) {
      return new Point(mark.time(), mark.thread() + " " + mark.text());
    }

    public boolean isAt(Mark mark) {
      return equals(of(mark));
    }
  }
}
