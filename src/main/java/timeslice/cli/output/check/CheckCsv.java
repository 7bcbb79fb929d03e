package timeslice.cli.output.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import timeslice.homework.Assessment;
import timeslice.homework.Verdict;
import timeslice.homework.probe.Probe;
import timeslice.simulation.report.Table;

/** A check's results as CSV, with a row for each project. */
final class CheckCsv {
  /** Scripts count columns, so only the probes of the first release come before the totals. */
  private static final int EARLY_PROBES = 37;

  private CheckCsv() {}

  static String of(List<Probe> probes, List<CheckedProject> all) {
    List<Probe> early = Probe.all().subList(0, EARLY_PROBES);
    List<String> header = new ArrayList<>(List.of("folder"));
    probes.stream().filter(early::contains).map(Probe::name).forEach(header::add);
    header.addAll(
        List.of(
            "departures",
            "error",
            "passed",
            "skipped",
            "causes",
            "score",
            "engine",
            "memory",
            "hazards"));
    probes.stream().filter(probe -> !early.contains(probe)).map(Probe::name).forEach(header::add);

    Table table = new Table(header);
    for (CheckedProject project : all) {
      Map<String, Object> cells = cells(project);
      table.add(header.stream().map(column -> cells.getOrDefault(column, "")).toArray());
    }
    return table.csv();
  }

  private static Map<String, Object> cells(CheckedProject project) {
    Map<String, Object> cells = new HashMap<>();
    cells.put("folder", project.name());
    cells.put("error", project.error().replaceAll("\n *", " "));
    Assessment assessment = project.assessment();
    if (assessment != null) {
      assessment
          .findings()
          .forEach(finding -> cells.put(finding.probe().name(), finding.verdict().word()));
      cells.put("departures", project.departures());
      cells.put("engine", assessment.engine().word());
      cells.put("memory", assessment.memory().size());
      cells.put("hazards", assessment.hazards().size());
      cells.put("passed", assessment.count(Verdict.PASS));
      cells.put("skipped", assessment.count(Verdict.SKIPPED));
      cells.put("causes", assessment.causes().size());
      cells.put("score", Double.toString(assessment.score()));
    }
    return cells;
  }
}
