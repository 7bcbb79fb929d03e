package timeslice.cli.output.check;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import timeslice.homework.Assessment;
import timeslice.homework.ProbeResult;
import timeslice.homework.Verdict;
import timeslice.homework.submission.Submission;

/** The result for one submission: an assessment, or the reason why there is none. */
public record CheckedProject(
    Submission submission,
    @Nullable Assessment assessment,
    String error,
    Instant began,
    Duration took) {
  public String name() {
    return submission.name();
  }

  List<ProbeResult> findings() {
    return assessment == null ? List.of() : assessment.findings();
  }

  long count(Verdict verdict) {
    return assessment == null ? 0 : assessment.count(verdict);
  }

  public int departures() {
    return assessment == null ? 0 : assessment.departures().size();
  }

  /** Whether it has a departure or a memory error. */
  public boolean fails() {
    return departures() > 0 || (assessment != null && !assessment.memory().isEmpty());
  }
}
