package timeslice.ui.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import timeslice.chart.TextStyle;
import timeslice.kernel.thread.ThreadId;
import timeslice.simulation.report.ThreadRow;
import timeslice.text.Words;
import timeslice.ui.kit.Kit;
import timeslice.ui.model.Workspace;

/** A sortable table of threads, whose selection is the window's. */
final class ThreadsTable extends TableView<ThreadRow> {
  private static final int SAMPLE = 30;
  private static final double WIDEST = 280;
  private static final double TEXT_SIZE = 12;

  private record Sizing(double least, double padding, Function<ThreadRow, String> text) {}

  private final Workspace workspace;
  private boolean updating;

  ThreadsTable(Workspace workspace, String whenEmpty) {
    this.workspace = workspace;
    setPlaceholder(Kit.placeholder(whenEmpty));
    setColumnResizePolicy(UNCONSTRAINED_RESIZE_POLICY);
    getSelectionModel()
        .selectedItemProperty()
        .addListener(
            (property, old, row) -> {
              if (row != null && !updating) {
                workspace.selectedTid().set(row.tid());
              }
            });
    workspace.selectedTid().addListener((property, old, tid) -> followSelection());
    widthProperty().addListener((property, old, width) -> shareWidth());
    workspace.preferences().textScale().addListener((property, old, scale) -> shareWidth());
  }

  /** Each column gets what its texts need, and a share of the rest. */
  private void shareWidth() {
    double[] needs =
        getColumns().stream()
            .mapToDouble(column -> !column.isVisible() ? 0 : need((Sizing) column.getUserData()))
            .toArray();
    double unit =
        Math.max(
            (getWidth() - 10) / Arrays.stream(needs).sum(),
            workspace.preferences().textScale().get());
    for (int i = 0; i < needs.length; i++) {
      getColumns().get(i).setPrefWidth(Math.floor(unit * needs[i]));
    }
  }

  /**
   * Estimated from the first and last rows, and rounded, so that live figures do not shake the
   * table.
   */
  private double need(Sizing sizing) {
    List<ThreadRow> rows = getItems();
    double scale = TEXT_SIZE / TextStyle.BODY.size();
    double widest =
        Stream.concat(rows.stream().limit(SAMPLE), rows.stream().skip(Math.max(0, rows.size() - 1)))
            .mapToDouble(
                row -> scale * TextStyle.BODY.width(sizing.text().apply(row)) + sizing.padding())
            .max()
            .orElse(0);
    return Math.max(sizing.least(), Math.min(WIDEST, 4 * Math.ceil(widest / 4)));
  }

  /** The least width, which the title needs, is in pixels at the usual text size. */
  <T extends Comparable<T>> TableColumn<ThreadRow, ThreadRow> add(
      String title,
      String help,
      double least,
      Function<ThreadRow, T> key,
      Function<ThreadRow, String> text) {
    TableColumn<ThreadRow, ThreadRow> column = new TableColumn<>();
    column.setGraphic(Kit.explained(Kit.label(title), title, help));
    column.setUserData(new Sizing(least, title.equals("Name") ? 20 : 6, text));
    column.setReorderable(false);
    column.setComparator(Comparator.comparing(key));
    column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
    column.setCellFactory(unused -> new Cell(text, title.equals("Name")));
    getColumns().add(column);
    return column;
  }

  void addName() {
    add("Name", "The thread's name", 56, ThreadRow::name, row -> Words.printable(row.name()));
  }

  void show(List<ThreadRow> rows) {
    updating = true;
    List<ThreadRow> sorted = new ArrayList<>(rows);
    if (getComparator() != null) {
      sorted.sort(getComparator());
    }
    if (!sorted.equals(getItems())) {
      getItems().setAll(sorted);
      shareWidth();
    }
    updating = false;
    followSelection();
  }

  private void followSelection() {
    updating = true;
    getSelectionModel().clearSelection();
    for (int i = 0; i < getItems().size(); i++) {
      if (getItems().get(i).tid() == workspace.selectedTid().get()) {
        getSelectionModel().select(i);
      }
    }
    updating = false;
  }

  private final class Cell extends TableCell<ThreadRow, ThreadRow> {
    private final Function<ThreadRow, String> text;
    private final @Nullable Region dot;

    Cell(Function<ThreadRow, String> text, boolean hasDot) {
      this.text = text;
      this.dot = hasDot ? Kit.dot(0) : null;
    }

    @Override
    protected void updateItem(@Nullable ThreadRow row, boolean empty) {
      super.updateItem(row, empty);
      setText(row == null ? null : text.apply(row));
      setGraphic(row == null ? null : dot);
      if (row != null && dot != null) {
        Kit.paint(dot, workspace.colour(new ThreadId(row.tid(), row.name())));
      }
    }
  }
}
