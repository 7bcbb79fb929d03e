package timeslice.ui.homework;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import timeslice.homework.Assessment;
import timeslice.homework.ProbeResult;
import timeslice.homework.Verdict;
import timeslice.ui.kit.Kit;

/** The probes, each with its verdict as a word and an icon. */
final class ProbeList extends ListView<ProbeResult> {
  ProbeList() {
    setId("probes");
    setAccessibleText("The probes, departures first");
    setCellFactory(list -> new Row());
  }

  /** Departures come first, each above those that it explains. The same probe stays chosen. */
  void show(Assessment assessment) {
    ProbeResult before = getSelectionModel().getSelectedItem();
    List<ProbeResult> rows = new ArrayList<>();
    for (ProbeResult finding : assessment.departures()) {
      if (finding.cause() == null) {
        rows.add(finding);
        rows.addAll(assessment.following(finding));
      }
    }
    for (Verdict verdict : List.of(Verdict.SKIPPED, Verdict.PASS)) {
      assessment.findings().stream()
          .filter(finding -> finding.verdict() == verdict)
          .forEach(rows::add);
    }
    getSelectionModel().clearSelection();
    getItems().setAll(rows);
    ProbeResult chosen =
        assessment.departures().stream()
            .filter(finding -> before != null && finding.probe().equals(before.probe()))
            .findFirst()
            .orElse(rows.get(0));
    getSelectionModel().select(chosen);
    scrollTo(Math.max(0, rows.indexOf(chosen) - 3));
  }

  static FontIcon icon(Verdict verdict) {
    return switch (verdict) {
      case PASS -> Kit.styled(new FontIcon(Feather.CHECK), "success");
      case DEPARTS -> Kit.styled(new FontIcon(Feather.X_CIRCLE), "danger");
      case CRASHED -> Kit.styled(new FontIcon(Feather.ALERT_TRIANGLE), "danger");
      case SKIPPED -> new FontIcon(Feather.MINUS_CIRCLE);
    };
  }

  private static final class Row extends ListCell<ProbeResult> {
    Row() {
      // As wide as the list, so that it never scrolls sideways.
      setPrefWidth(0);
    }

    @Override
    protected void updateItem(@Nullable ProbeResult finding, boolean empty) {
      super.updateItem(finding, empty);
      if (empty || finding == null) {
        setGraphic(null);
        setAccessibleText(null);
        return;
      }
      boolean follows = finding.cause() != null;
      String word = finding.verdict().word();
      // A departure may have the same rule as its cause, but the list must distinguish them.
      String rule = follows ? finding.probe().rule() : finding.rule();
      Kit.mark(this, "follows", follows);
      setGraphic(
          Kit.row(
              icon(finding.verdict()),
              Kit.label(rule),
              Kit.spacer(),
              Kit.unshrinking(Kit.label(word, "muted"))));
      setAccessibleText(rule + ": " + word + (follows ? ", probably from the same cause" : ""));
    }
  }
}
