package timeslice.explore;

import timeslice.simulation.Progress;
import timeslice.text.Words;

/** How far a search has come. The fraction is the part of its budget that it has used. */
public record SearchStatus(double fraction, long schedules, int findings)
    implements Progress.Status {
  @Override
  public String detail() {
    return Words.count(findings, "bug") + " so far, in " + Words.count(schedules, "schedule");
  }
}
