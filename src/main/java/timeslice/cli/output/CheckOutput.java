package timeslice.cli.output;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import timeslice.cli.terminal.Terminal;
import timeslice.homework.Assessment;
import timeslice.homework.ProbeResult;
import timeslice.homework.Verdict;
import timeslice.homework.probe.Probe;
import timeslice.simulation.report.Table;
import timeslice.text.Words;

/** Writes what {@code check} found, as text, JSON or CSV. */
public record CheckOutput(Terminal terminal, Format format, List<Probe> probes, boolean several) {
  /** The result for one folder: an assessment, or the reason why it was not built. */
  public record Entry(String folder, @Nullable Assessment assessment, String error) {
    List<ProbeResult> findings() {
      return assessment == null ? List.of() : assessment.findings();
    }

    public int departures() {
      return assessment == null ? 0 : assessment.departures().size();
    }
  }

  private static final int WIDEST = 100;

  /** Checking many folders takes a while, so the text of each is printed as soon as it is ready. */
  public void printAsItComes(Entry entry) {
    Assessment assessment = entry.assessment();
    if (assessment == null) {
      ("timeslice: " + entry.folder() + ": " + entry.error()).lines().forEach(terminal::warn);
      return;
    }
    if (format == Format.TEXT) {
      printText(entry.folder(), assessment);
    } else {
      assessment.notes().forEach(note -> terminal.note(entry.folder() + ": " + note));
    }
    terminal.flush();
  }

  public void printAtEnd(List<Entry> entries) {
    if (format == Format.CSV) {
      printCsv(entries);
    } else if (format == Format.JSON && several) {
      Json.printList(terminal, entries.stream().map(this::json).toList());
    } else if (format == Format.JSON && entries.get(0).assessment() != null) {
      Json.print(terminal, json(entries.get(0)));
    } else if (several) {
      printTable(entries);
    }
  }

  private void printText(String folder, Assessment assessment) {
    if (several) {
      terminal.printLine("== " + folder);
      terminal.print("\n");
    }
    for (ProbeResult finding : assessment.departures()) {
      if (finding.cause() == null) {
        List<ProbeResult> following = assessment.following(finding);
        paragraph(
            finding.rule()
                + ". "
                + finding.text()
                + " (Probe: "
                + finding.probe().name()
                + "."
                + (following.isEmpty()
                    ? ""
                    : " Probably from the same cause: " + names(following) + ".")
                + ")");
      }
    }
    assessment.findings().stream()
        .filter(finding -> finding.verdict() == Verdict.SKIPPED)
        .collect(Collectors.groupingBy(ProbeResult::text, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (reason, skipped) ->
                paragraph(
                    "Skipped: "
                        + (skipped.size() > probes.size() / 2
                            ? Words.count(skipped.size(), "probe")
                            : names(skipped))
                        + ". "
                        + reason));
    assessment.notes().forEach(note -> paragraph("Note: " + note));
    terminal.printLine(folder + ": " + assessment.summary());
    terminal.print(several ? "\n" : "");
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

  private void printTable(List<Entry> entries) {
    Table table = new Table(List.of("Folder", "Pass", "Departs", "Crashed", "Skipped", "Rules"));
    for (Entry entry : entries) {
      List<Object> row = new ArrayList<>(List.of(entry.folder()));
      for (Verdict verdict : Verdict.values()) {
        row.add(entry.findings().stream().filter(finding -> finding.verdict() == verdict).count());
      }
      row.add(
          entry.assessment() == null
              ? "(not built)"
              : entry.findings().stream()
                  .filter(finding -> finding.verdict().isDeparture() && finding.cause() == null)
                  .map(finding -> finding.rule().replaceFirst(",.*", ""))
                  .distinct()
                  .collect(Collectors.joining("; ")));
      table.add(row.toArray());
    }
    terminal.print(table.text());
  }

  private void printCsv(List<Entry> entries) {
    List<String> header = new ArrayList<>(List.of("folder"));
    probes.forEach(probe -> header.add(probe.name()));
    header.addAll(List.of("departures", "error"));
    Table table = new Table(header);
    for (Entry entry : entries) {
      List<Object> row = new ArrayList<>(List.of(entry.folder()));
      if (entry.assessment() == null) {
        row.addAll(Collections.nCopies(probes.size() + 1, ""));
      } else {
        entry.findings().forEach(finding -> row.add(finding.verdict().word()));
        row.add(entry.departures());
      }
      row.add(entry.error().replaceAll("\n *", " "));
      table.add(row.toArray());
    }
    terminal.print(table.csv());
  }

  private Json.Members json(Entry entry) {
    return json -> {
      if (several) {
        json.put("folder", entry.folder());
      }
      if (entry.assessment() == null) {
        json.put("error", entry.error());
      }
      json.list(
          "probes",
          entry.findings(),
          finding ->
              json.put("name", finding.probe().name())
                  .put("rule", finding.rule())
                  .put("verdict", finding.verdict().word())
                  .put("text", finding.text()));
      json.put("departures", entry.departures());
    };
  }
}
