package timeslice.cli.output.check;

import java.io.IOException;
import java.util.List;
import timeslice.cli.output.Json;
import timeslice.cli.terminal.Terminal;
import timeslice.homework.Assessment;
import timeslice.homework.ProbeResult;
import timeslice.homework.build.Remark;
import timeslice.kernel.event.SourceLine;

/** A check's results as JSON: an object for one project, and a list for several. */
final class CheckJson {
  private CheckJson() {}

  static void print(Terminal terminal, List<CheckedProject> all) {
    if (all.size() > 1) {
      Json.printList(terminal, all.stream().map(CheckJson::named).toList());
    } else if (all.get(0).assessment() != null) {
      Json.print(terminal, json -> write(json, all.get(0)));
    }
  }

  private static Json.Members named(CheckedProject project) {
    return json -> write(json.put("folder", project.name()), project);
  }

  private static void write(Json json, CheckedProject project) throws IOException {
    Assessment assessment = project.assessment();
    if (assessment == null) {
      json.put("error", project.error());
    }
    json.list("probes", project.findings(), finding -> write(json, finding));
    json.put("departures", project.departures());
    json.put("score", assessment == null ? 0 : assessment.score());
    if (assessment == null) {
      json.putNull("engine");
    } else {
      json.put("engine", assessment.engine().word());
    }
    write(json, "memory", assessment == null ? List.of() : assessment.memory());
    write(json, "hazards", assessment == null ? List.of() : assessment.hazards());
  }

  private static void write(Json json, ProbeResult finding) throws IOException {
    json.put("name", finding.probe().name())
        .put("rule", finding.rule())
        .put("verdict", finding.verdict().word())
        .put("text", finding.text());
    ProbeResult cause = finding.cause();
    if (cause == null) {
      json.putNull("cause");
    } else {
      json.put("cause", cause.probe().name());
    }
    SourceLine place = finding.place();
    if (place == null) {
      json.putNull("place");
    } else {
      json.object("place", inner -> write(inner, place));
    }
  }

  private static void write(Json json, String name, List<Remark> remarks) throws IOException {
    json.list(name, remarks, remark -> write(json.put("text", remark.text()), remark.place()));
  }

  private static void write(Json json, SourceLine place) throws IOException {
    json.put("file", place.file()).put("line", place.line());
  }
}
