package timeslice.homework;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import timeslice.homework.build.Remark;
import timeslice.homework.probe.ScenarioLayout;
import timeslice.text.Words;

/**
 * All that a check found in one folder.
 *
 * @param notes what the student should know about how it was built
 * @param memory the memory errors, one for each line
 * @param hazards advice, which changes no verdict
 */
public record Assessment(
    List<ProbeResult> findings,
    List<String> notes,
    ScenarioLayout layout,
    Engine engine,
    List<Remark> memory,
    List<Remark> hazards) {
  public List<ProbeResult> departures() {
    return findings.stream().filter(finding -> finding.verdict().isDeparture()).toList();
  }

  public long judged() {
    return findings.stream().filter(finding -> finding.verdict() != Verdict.SKIPPED).count();
  }

  public long count(Verdict verdict) {
    return findings.stream().filter(finding -> finding.verdict() == verdict).count();
  }

  /** The share of all probes that passed, from 0 to 1. A skipped probe has not passed. */
  public double score() {
    return (double) count(Verdict.PASS) / findings.size();
  }

  /** The departures that no earlier one explains. */
  public List<ProbeResult> causes() {
    return departures().stream().filter(finding -> finding.cause() == null).toList();
  }

  /** The departures that this one probably explains. */
  public List<ProbeResult> following(ProbeResult cause) {
    return findings.stream().filter(finding -> cause.equals(finding.cause())).toList();
  }

  /** A paragraph for each memory error, and then for each hazard. */
  public List<String> remarks() {
    return Stream.concat(
            memory.stream().map(error -> error.told("Memory error")),
            hazards.stream().map(hazard -> hazard.told("Hazard")))
        .toList();
  }

  /** It never says "correct", which no number of probes can show. */
  public String summary() {
    if (judged() == 0) {
      return "no probe could be judged; " + findings.size() + " skipped";
    }
    int departures = departures().size();
    long causes = causes().size();
    long skipped = findings.size() - judged();
    return (departures == 0 ? "no departure" : Words.count(departures, "departure"))
        + " found in "
        + Words.count(judged(), "probe")
        + (causes == departures ? "" : ", probably from " + Words.count(causes, "cause"))
        + (memory.isEmpty() ? "" : "; " + Words.count(memory.size(), "memory error"))
        + (skipped == 0 ? "" : "; " + skipped + " skipped");
  }

  /** Writes the failed probes to a folder, and replaces no file of the user's. */
  public void keep(Path out) throws IOException {
    KeptProbes kept = new KeptProbes(false);
    kept.add(this, out);
    kept.write();
  }
}
