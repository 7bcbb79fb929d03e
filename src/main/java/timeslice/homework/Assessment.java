package timeslice.homework;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import timeslice.homework.probe.LibraryText;
import timeslice.homework.probe.Probe;
import timeslice.homework.probe.ScenarioLayout;
import timeslice.scenario.file.SafeSave;
import timeslice.simulation.load.Input;
import timeslice.text.Words;

/**
 * All that a check found in one folder.
 *
 * @param notes what was changed in the copy
 */
public record Assessment(List<ProbeResult> findings, List<String> notes, ScenarioLayout layout) {
  public List<ProbeResult> departures() {
    return findings.stream().filter(finding -> finding.verdict().isDeparture()).toList();
  }

  public long judged() {
    return findings.stream().filter(finding -> finding.verdict() != Verdict.SKIPPED).count();
  }

  /** The departures that this one probably explains. */
  public List<ProbeResult> following(ProbeResult cause) {
    return findings.stream().filter(finding -> cause.equals(finding.cause())).toList();
  }

  /** It never says "correct", which no number of probes can show. */
  public String summary() {
    if (judged() == 0) {
      return "no probe could be judged";
    }
    int departures = departures().size();
    long causes = departures().stream().filter(finding -> finding.cause() == null).count();
    long skipped = findings.size() - judged();
    return (departures == 0 ? "no departure" : Words.count(departures, "departure"))
        + " found in "
        + Words.count(judged(), "probe")
        + (causes == departures ? "" : ", probably from " + Words.count(causes, "cause"))
        + (skipped == 0 ? "" : "; " + skipped + " skipped");
  }

  /** Writes the two files of each failed probe, in a folder of its name. */
  public void keep(Path out) throws IOException {
    for (ProbeResult finding : departures()) {
      Probe probe = finding.probe();
      Path folder = Files.createDirectories(out.resolve(probe.name()));
      SafeSave.write(folder.resolve(Input.DEFAULT_FILE), layout.write(probe).getBytes(ISO_8859_1));
      SafeSave.write(folder.resolve(LibraryText.FILE), LibraryText.of(probe).getBytes(UTF_8));
    }
  }
}
