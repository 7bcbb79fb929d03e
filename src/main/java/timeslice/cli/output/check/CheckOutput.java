package timeslice.cli.output.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import timeslice.cli.terminal.Terminal;
import timeslice.homework.Assessment;
import timeslice.homework.probe.Probe;

/** Writes what {@code check} found, in the chosen format. */
public record CheckOutput(
    Terminal terminal, CheckFormat format, List<Probe> probes, boolean several) {
  private static final int MOST_NAMES = 6;

  /** Checking many folders takes a while, so the text of each is printed as soon as it is ready. */
  public void printAsItComes(CheckedProject project) {
    Assessment assessment = project.assessment();
    if (assessment == null) {
      ("timeslice: " + project.name() + ": " + project.error()).lines().forEach(terminal::warn);
    } else if (format == CheckFormat.TEXT) {
      new CheckText(terminal, several).print(project.name(), assessment);
    }
    terminal.flush();
  }

  public void printAtEnd(List<CheckedProject> all) {
    if (format != CheckFormat.TEXT) {
      notes(all).forEach(terminal::note);
    }
    switch (format) {
      case TEXT -> {
        if (several) {
          new CheckText(terminal, true).printClass(all, notes(all));
        }
      }
      case JSON -> CheckJson.print(terminal, all);
      case CSV -> terminal.print(CheckCsv.of(probes, all));
      case GRADESCOPE -> GradescopeResults.print(terminal, probes, all.get(0));
      case JUNIT -> terminal.print(JunitXml.of(all));
    }
    terminal.flush();
  }

  /** Each note once, after the projects that it holds for. */
  private static List<String> notes(List<CheckedProject> all) {
    Map<String, List<String>> holders = new LinkedHashMap<>();
    for (CheckedProject project : all) {
      Assessment assessment = project.assessment();
      for (String note :
          assessment == null ? Set.<String>of() : new LinkedHashSet<>(assessment.notes())) {
        holders.computeIfAbsent(note, key -> new ArrayList<>()).add(project.name());
      }
    }
    return holders.entrySet().stream()
        .map(note -> names(note.getValue(), all.size()) + ": " + note.getKey())
        .toList();
  }

  private static String names(List<String> names, int all) {
    return names.size() == all && all > MOST_NAMES
        ? "all " + all + " projects"
        : String.join(", ", names);
  }
}
