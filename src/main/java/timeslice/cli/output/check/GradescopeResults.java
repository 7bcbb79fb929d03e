package timeslice.cli.output.check;

import java.util.ArrayList;
import java.util.List;
import timeslice.cli.output.Json;
import timeslice.cli.terminal.Terminal;
import timeslice.homework.Assessment;
import timeslice.homework.ProbeResult;
import timeslice.homework.Verdict;
import timeslice.homework.build.Remark;
import timeslice.homework.probe.Probe;
import timeslice.text.Text;

/** The results.json of Gradescope's autograder specification. Each probe is worth one point. */
final class GradescopeResults {
  private record Item(String name, int points, boolean passed, String output) {}

  private GradescopeResults() {}

  static void print(Terminal terminal, List<Probe> probes, CheckedProject project) {
    Json.print(
        terminal,
        json -> {
          json.put("score", project.count(Verdict.PASS))
              .put("execution_time", project.took().toSeconds())
              .put("output", output(project))
              .put("output_format", "text")
              .put("test_output_format", "text");
          json.list(
              "tests",
              items(probes, project),
              item ->
                  json.put("name", item.name())
                      .put("score", item.passed() ? item.points() : 0)
                      .put("max_score", item.points())
                      .put("status", item.passed() ? "passed" : "failed")
                      .put("output", item.output()));
        });
  }

  private static String output(CheckedProject project) {
    Assessment assessment = project.assessment();
    if (assessment == null) {
      return "This project could not be checked: " + project.error();
    }
    List<String> paragraphs =
        new ArrayList<>(List.of(Text.capitalised(assessment.summary()) + "."));

    assessment.notes().forEach(note -> paragraphs.add("Note: " + note));
    assessment.hazards().forEach(hazard -> paragraphs.add(hazard.told("Hazard")));
    return String.join("\n\n", paragraphs);
  }

  private static List<Item> items(List<Probe> probes, CheckedProject project) {
    Assessment assessment = project.assessment();
    if (assessment == null) {
      return probes.stream()
          .map(
              probe ->
                  new Item(
                      probe.name(),
                      1,
                      false,
                      "It was not run, since the project could not be checked."))
          .toList();
    }
    List<Item> items = new ArrayList<>();
    for (ProbeResult finding : assessment.findings()) {
      // The format has no status for a skipped test, and it must not look like a pass.
      String lead = finding.verdict() == Verdict.SKIPPED ? "Skipped" : finding.rule();
      items.add(
          new Item(
              finding.probe().name(),
              1,
              finding.verdict() == Verdict.PASS,
              lead + ". " + finding.text()));
    }
    // These cost no point, since the score is the share of the probes that passed.
    for (Remark error : assessment.memory()) {
      items.add(new Item("Memory error at " + error.place(), 0, false, error.text()));
    }
    return items;
  }
}
