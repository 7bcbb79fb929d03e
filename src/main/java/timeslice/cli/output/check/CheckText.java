package timeslice.cli.output.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import timeslice.cli.terminal.Terminal;
import timeslice.homework.Assessment;
import timeslice.homework.ProbeResult;
import timeslice.homework.Verdict;
import timeslice.simulation.report.Table;
import timeslice.text.Words;

/** A check's results as paragraphs for a terminal. */
record CheckText(Terminal terminal, boolean several) {
  private static final int WIDEST = 100;

  void print(String folder, Assessment assessment) {
    if (several) {
      terminal.printLine("== " + folder);
      terminal.print("\n");
    }
    for (ProbeResult cause : assessment.causes()) {
      List<ProbeResult> following = assessment.following(cause);
      paragraph(
          cause.rule()
              + ". "
              + cause.text()
              + " (Probe: "
              + cause.probe().name()
              + "."
              + (following.isEmpty()
                  ? ""
                  : " Probably from the same cause: " + names(following) + ".")
              + ")");
    }
    assessment.remarks().forEach(this::paragraph);
    printSkipped(assessment.findings());
    if (!several) {
      assessment.notes().forEach(note -> paragraph("Note: " + note));
    }
    terminal.printLine(folder + ": " + assessment.summary());
    terminal.print(several ? "\n" : "");
  }

  private void printSkipped(List<ProbeResult> findings) {
    findings.stream()
        .filter(finding -> finding.verdict() == Verdict.SKIPPED)
        .collect(Collectors.groupingBy(ProbeResult::text, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (reason, skipped) ->
                paragraph(
                    "Skipped: "
                        + (skipped.size() > Math.max(1, findings.size() / 2)
                            ? Words.count(skipped.size(), "probe")
                            : names(skipped))
                        + ". "
                        + reason));
  }

  /** The notes, and a table with a row for each project. */
  void printClass(List<CheckedProject> all, List<String> notes) {
    notes.forEach(note -> paragraph("Note for " + note));
    Table table = new Table(List.of("Folder", "Pass", "Departs", "Crashed", "Skipped", "Rules"));
    for (CheckedProject project : all) {
      List<Object> row = new ArrayList<>(List.of(project.name()));
      for (Verdict verdict : Verdict.values()) {
        row.add(project.count(verdict));
      }
      Assessment assessment = project.assessment();
      row.add(assessment == null ? "(not built)" : rules(assessment));
      table.add(row.toArray());
    }
    terminal.print(table.text());
    long skipped = all.stream().mapToLong(project -> project.count(Verdict.SKIPPED)).sum();
    if (skipped > 0) {
      terminal.print("\n");
      terminal.printLine(
          Words.count(all.size(), "project") + "; " + Words.count(skipped, "probe") + " skipped");
    }
  }

  private static String rules(Assessment assessment) {
    return Stream.concat(
            assessment.causes().stream().map(finding -> finding.rule().replaceFirst(",.*", "")),
            assessment.memory().stream().map(error -> "Memory"))
        .distinct()
        .collect(Collectors.joining("; "));
  }

  private static String names(List<ProbeResult> findings) {
    return findings.stream()
        .map(finding -> finding.probe().name())
        .collect(Collectors.joining(", "));
  }

  private void paragraph(String text) {
    int width = Math.min(terminal.columns(), WIDEST) - 1;
    StringBuilder line = new StringBuilder();
    for (String word : text.split(" ", -1)) {
      if (!line.isEmpty() && line.length() + 1 + word.length() > width) {
        terminal.printLine(line.toString());
        line = new StringBuilder(" ");
      }
      line.append(line.isEmpty() ? "" : " ").append(word);
    }
    terminal.printLine(line.toString());
    terminal.print("\n");
  }
}
