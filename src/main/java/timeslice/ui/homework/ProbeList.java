package timeslice.ui.homework;

import java.util.List;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import org.jspecify.annotations.Nullable;
import timeslice.homework.Assessment;
import timeslice.ui.kit.Kit;

/** The probes, the memory errors and the hazards, each with a word and an icon. */
final class ProbeList extends ListView<CheckRow> {
  ProbeList() {
    setId("probes");
    setAccessibleText("The probes, departures first");
    setCellFactory(list -> new Row());
  }

  /** The same probe stays chosen while it still fails. */
  void show(Assessment assessment) {
    CheckRow before = getSelectionModel().getSelectedItem();
    List<CheckRow> rows = CheckRow.allOf(assessment);
    getSelectionModel().clearSelection();
    getItems().setAll(rows);
    CheckRow chosen =
        rows.stream()
            .filter(
                row ->
                    before != null
                        && !row.passes()
                        && row.word().equals(before.word())
                        && row.probe().equals(before.probe()))
            .findFirst()
            .orElse(rows.get(0));
    getSelectionModel().select(chosen);
    scrollTo(Math.max(0, rows.indexOf(chosen) - 3));
  }

  private static final class Row extends ListCell<CheckRow> {
    Row() {
      // As wide as the list, so that it never scrolls sideways.
      setPrefWidth(0);
    }

    @Override
    protected void updateItem(@Nullable CheckRow row, boolean empty) {
      super.updateItem(row, empty);
      if (empty || row == null) {
        setGraphic(null);
        setAccessibleText(null);
        return;
      }
      Kit.mark(this, "follows", row.follows());
      setGraphic(
          Kit.row(
              row.icon(),
              Kit.label(row.name()),
              Kit.spacer(),
              Kit.unshrinking(Kit.label(row.word(), "muted"))));
      setAccessibleText(
          row.name() + ": " + row.word() + (row.follows() ? ", probably from the same cause" : ""));
    }
  }
}
