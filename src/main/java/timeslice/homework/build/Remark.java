package timeslice.homework.build;

import timeslice.kernel.event.SourceLine;

/**
 * A memory error or a hazard, and the student's line that it is about.
 *
 * @param probe the name of the probe that shows it; empty within one run's {@link Inspection}
 * @param ticks those that the probe's run needs to show it
 * @param time its instant in that run
 */
public record Remark(String text, SourceLine place, String probe, ExtraTicks ticks, long time) {
  public String told(String kind) {
    return kind + " at " + place + ". " + text;
  }
}
