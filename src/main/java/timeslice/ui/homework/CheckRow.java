package timeslice.ui.homework;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import timeslice.homework.Assessment;
import timeslice.homework.ProbeResult;
import timeslice.homework.Verdict;
import timeslice.homework.build.ExtraTicks;
import timeslice.homework.build.Remark;
import timeslice.homework.probe.LibraryText;
import timeslice.homework.probe.Probe;
import timeslice.kernel.event.SourceLine;
import timeslice.text.Text;
import timeslice.text.Words;
import timeslice.ui.kit.Kit;

/**
 * A row of the list: a probe, a memory error or a hazard.
 *
 * @param word the verdict, or the kind of remark
 * @param ticks those that the probe's run needs to show it
 * @param time the instant to open; -1 if the run cannot be replayed
 * @param result null for a memory error or a hazard
 */
record CheckRow(
    String name,
    String word,
    String text,
    Probe probe,
    ExtraTicks ticks,
    long time,
    @Nullable SourceLine place,
    @Nullable ProbeResult result) {
  private static final String MEMORY = "memory error";

  /** Departures come first, each above those that it explains. Passes come last. */
  static List<CheckRow> allOf(Assessment assessment) {
    List<CheckRow> rows = new ArrayList<>();
    for (ProbeResult cause : assessment.causes()) {
      rows.add(of(cause));
      assessment.following(cause).forEach(result -> rows.add(of(result)));
    }
    assessment.memory().forEach(error -> rows.add(of(error, MEMORY, assessment)));
    addAll(rows, assessment, Verdict.SKIPPED);
    assessment.hazards().forEach(hazard -> rows.add(of(hazard, "hazard", assessment)));
    addAll(rows, assessment, Verdict.PASS);
    return rows;
  }

  private static void addAll(List<CheckRow> rows, Assessment assessment, Verdict verdict) {
    assessment.findings().stream()
        .filter(result -> result.verdict() == verdict)
        .forEach(result -> rows.add(of(result)));
  }

  private static CheckRow of(ProbeResult result) {
    String text =
        result.verdict() == Verdict.PASS
            ? result.probe().story() + " Yours followed the rule: " + result.text()
            : result.text();
    // A departure may have the same rule as its cause, but the list must distinguish them.
    return new CheckRow(
        result.cause() != null ? result.probe().rule() : result.rule(),
        result.verdict().word(),
        text,
        result.probe(),
        ExtraTicks.NONE,
        result.replay() == null ? -1 : result.replay().time(),
        result.place(),
        result);
  }

  private static CheckRow of(Remark remark, String word, Assessment assessment) {
    Probe probe =
        assessment.findings().stream()
            .map(ProbeResult::probe)
            .filter(each -> each.name().equals(remark.probe()))
            .findFirst()
            .orElseThrow();
    return new CheckRow(
        Words.printable(remark.place().toString()),
        word,
        remark.text(),
        probe,
        remark.ticks(),
        remark.time(),
        remark.place(),
        null);
  }

  String title() {
    return result == null ? Text.capitalised(word) + " at " + name : result.rule() + ": " + word;
  }

  /** Null unless the place is in the student's code. */
  @Nullable SourceLine ownLine() {
    return place == null || place.file().equals(LibraryText.FILE) ? null : place;
  }

  boolean follows() {
    return result != null && result.cause() != null;
  }

  boolean passes() {
    return result != null && result.verdict() == Verdict.PASS;
  }

  boolean isHazard() {
    return result == null && !word.equals(MEMORY);
  }

  FontIcon icon() {
    if (result == null) {
      return isHazard()
          ? Kit.styled(new FontIcon(Feather.ZAP), "warning")
          : Kit.styled(new FontIcon(Feather.ALERT_OCTAGON), "danger");
    }
    return switch (result.verdict()) {
      case PASS -> Kit.styled(new FontIcon(Feather.CHECK), "success");
      case DEPARTS -> Kit.styled(new FontIcon(Feather.X_CIRCLE), "danger");
      case CRASHED -> Kit.styled(new FontIcon(Feather.ALERT_TRIANGLE), "danger");
      case SKIPPED -> new FontIcon(Feather.MINUS_CIRCLE);
    };
  }
}
