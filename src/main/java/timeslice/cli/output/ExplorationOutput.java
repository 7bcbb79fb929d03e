package timeslice.cli.output;

import java.io.IOException;
import timeslice.cli.terminal.Terminal;
import timeslice.explore.Bug;
import timeslice.explore.Exploration;
import timeslice.explore.Outcome;
import timeslice.explore.Witness;
import timeslice.text.Words;

/** Prints what a search has found. */
public final class ExplorationOutput {
  private ExplorationOutput() {}

  public static void printText(Exploration result, Terminal terminal) {
    for (Bug bug : result.findings()) {
      terminal.printLine(bug.kind() + ": " + bug.text());
      int preemptions = bug.witness().preemptions();
      terminal.printLine(
          "  With "
              + (preemptions == 0 ? "no preemption" : Words.count(preemptions, "preemption"))
              + ":");
      int number = 1;
      for (String line : bug.witness().story()) {
        terminal.printLine("  " + number++ + ". " + line);
      }
      terminal.printLine("");
    }
    if (!result.outcomes().isEmpty()) {
      terminal.printLine(Words.count(result.outcomes().size(), "outcome") + ":");
      for (Outcome outcome : result.outcomes()) {
        terminal.printLine(
            "  " + outcome.text() + " (" + Words.count(outcome.schedules(), "schedule") + ")");
      }
      terminal.printLine("");
    }
    terminal.printLine(result.summary());
  }

  public static void printJson(Exploration result, Terminal terminal) {
    Json.print(
        terminal,
        json -> {
          json.list(
              "findings",
              result.findings(),
              bug -> {
                json.put("kind", bug.kind().name()).put("text", bug.text());
                json.list(
                    "places",
                    bug.places(),
                    place -> json.put("file", place.file()).put("line", place.line()));
                put(json, bug.witness());
              });
          json.list(
              "outcomes",
              result.outcomes(),
              outcome -> {
                json.put("output", outcome.output())
                    .putOrNull("exit", outcome.exit())
                    .put("schedules", outcome.schedules());
                put(json, outcome.witness());
              });
          json.put("schedules", result.schedules())
              .put("complete", result.complete())
              .put("summary", result.summary());
          json.putTexts("assumptions", result.assumptions());
        });
  }

  private static void put(Json json, Witness witness) throws IOException {
    json.put("preemptions", witness.preemptions())
        .put("story", String.join("\n", witness.story()))
        .put("schedule", witness.schedule());
  }
}
