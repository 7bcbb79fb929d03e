package timeslice.homework.build;

import timeslice.kernel.event.SourceLine;

/** A memory error or a hazard, and the student's line that it is about. */
public record Remark(String text, SourceLine place) {
  public String told(String kind) {
    return kind + " at " + place + ". " + text;
  }
}
