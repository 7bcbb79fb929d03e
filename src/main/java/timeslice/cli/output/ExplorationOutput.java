package timeslice.cli.output;

import java.io.IOException;
import java.util.List;
import timeslice.cli.terminal.Terminal;
import timeslice.explore.Bug;
import timeslice.explore.Excerpt;
import timeslice.explore.Exploration;
import timeslice.explore.Outcome;
import timeslice.explore.StoryLine;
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
      for (StoryLine line : bug.witness().lines()) {
        terminal.printLine(
            "  " + (line.number() == 0 ? "..." : line.number() + ".") + " " + line.text());
      }
      terminal.printLine("");
    }
    if (!result.outcomes().isEmpty()) {
      printOutcomes(result.outcomes(), terminal);
      terminal.printLine("");
    }
    terminal.printLine(result.summary());
  }

  private static void printOutcomes(List<Outcome> outcomes, Terminal terminal) {
    List<Excerpt> excerpts = Excerpt.of(outcomes);
    boolean differ = outcomes.stream().map(Outcome::output).distinct().count() > 1;
    terminal.printLine(
        Words.count(outcomes.size(), "outcome")
            + (differ ? " (> marks where an output parts from another):" : ":"));
    for (int i = 0; i < outcomes.size(); i++) {
      Outcome outcome = outcomes.get(i);
      terminal.printLine(
          "  " + outcome.text() + " (" + Words.count(outcome.schedules(), "schedule") + ").");
      for (Excerpt.Row row : excerpts.get(i).rows()) {
        terminal.printLine((row.role() == Excerpt.Role.DIFFERS ? "    > " : "      ") + row.text());
      }
    }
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
