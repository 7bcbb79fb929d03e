package timeslice.ui.code;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import timeslice.c.StackFrame;
import timeslice.c.Variable;
import timeslice.c.machine.Location;
import timeslice.text.Words;
import timeslice.ui.kit.Kit;
import timeslice.ui.model.Workspace;

/** Variables that unfold, are marked when they change, and lead back to their last write. */
final class VariableList extends ListView<VariableList.Row> {
  static final String HELP = "Enter goes back to a variable's last write, and Right unfolds it.";

  /** The height of a line at the usual text size. */
  static final double ROW = 20;

  private static final int MOST_FRAMES = 50;
  private static final int MOST_GLOBALS = 500;

  private final Workspace workspace;
  private final ChangedVariables changes;
  private final Set<String> unfolded = new HashSet<>();
  private int owner;

  /**
   * A variable, or a heading if it has no location.
   *
   * @param path names it if it can be unfolded, and is otherwise empty
   */
  record Row(
      int depth,
      String text,
      String change,
      String name,
      @Nullable Location location,
      String path,
      boolean open) {
    static Row heading(String text) {
      return new Row(0, text, "", "", null, "", false);
    }
  }

  VariableList(Workspace workspace, ChangedVariables changes) {
    this.workspace = workspace;
    this.changes = changes;
    getStyleClass().addAll("log", "continuation");
    setCellFactory(view -> new Cell());
    addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          Row row = getSelectionModel().getSelectedItem();
          KeyCode key = event.getCode();
          if (row != null && key == KeyCode.ENTER) {
            goToLastWrite(row);
          } else if (row != null && key == (row.open() ? KeyCode.LEFT : KeyCode.RIGHT)) {
            toggle(row);
            event.consume();
          }
        });
  }

  void showGlobals(List<Variable> globals) {
    List<Row> rows = new ArrayList<>();
    if (!globals.isEmpty()) {
      rows.add(Row.heading("Globals, which all threads share"));
    }
    globals.stream().limit(MOST_GLOBALS).forEach(global -> add(rows, global, "", "", 0));
    show(rows);
  }

  void showStack(int tid, int context, List<StackFrame> stack, String whenEmpty) {
    owner = tid;
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < Math.min(stack.size(), MOST_FRAMES); i++) {
      StackFrame frame = stack.get(i);
      String call = tid + " " + context + " " + (stack.size() - i) + " " + frame.function();
      rows.add(
          Row.heading(
              frame.function()
                  + "(), line "
                  + frame.line()
                  + (frame.signal() == null ? "" : ", handles " + frame.signal())));
      frame.locals().forEach(local -> add(rows, local, call, "", 0));
    }
    if (stack.isEmpty() || stack.size() > MOST_FRAMES) {
      rows.add(
          Row.heading(
              stack.isEmpty()
                  ? whenEmpty
                  : "and " + Words.count(stack.size() - MOST_FRAMES, "more call")));
    }
    show(rows);
  }

  private void add(List<Row> rows, Variable variable, String parent, String whole, int depth) {
    String path = parent + "/" + variable.name();
    String part = variable.name();
    String name =
        whole.isEmpty() || part.startsWith("*")
            ? part
            : whole + (part.startsWith("[") ? "" : ".") + part;
    boolean open = unfolded.contains(path);
    rows.add(
        new Row(
            depth,
            variable.toString(),
            changes.note(path, variable),
            name,
            variable.location(),
            variable.hasParts() ? path : "",
            open));
    if (open) {
      variable.parts().forEach(inner -> add(rows, inner, path, name, depth + 1));
    }
  }

  private void show(List<Row> rows) {
    if (!rows.equals(getItems())) {
      int selected = isFocused() ? getSelectionModel().getSelectedIndex() : -1;
      getItems().setAll(rows);
      getSelectionModel().clearAndSelect(selected);
    }
  }

  private void toggle(Row row) {
    if (!row.path().isEmpty() && !unfolded.remove(row.path())) {
      unfolded.add(row.path());
    }
    workspace.player().frames().requestAll();
  }

  private void goToLastWrite(Row row) {
    Location location = row.location();
    if (location != null) {
      workspace.debugger().goToLastWrite(row.name(), location, owner, workspace.selectedTid()::set);
    }
  }

  private final class Cell extends ListCell<Row> {
    private final Label arrow = Kit.label("", "fold");

    Cell() {
      setWrapText(true);
      setPrefWidth(0);
      setOnMouseClicked(
          event -> {
            if (getItem() != null) {
              goToLastWrite(getItem());
            }
          });
      arrow.setOnMouseClicked(
          event -> {
            toggle(getItem());
            event.consume();
          });
    }

    @Override
    protected void updateItem(@Nullable Row row, boolean empty) {
      super.updateItem(row, empty);
      boolean variable = row != null && row.location() != null;
      setText(
          row == null
              ? null
              : Words.printable(
                  row.text() + (row.change().isEmpty() ? "" : "  (" + row.change() + ")")));
      setGraphic(variable ? arrow : null);
      if (row != null) {
        arrow.setText(
            "    ".repeat(row.depth()) + (row.path().isEmpty() ? "" : row.open() ? "▾" : "▸"));
        arrow.setMouseTransparent(row.path().isEmpty());
      }
      Kit.mark(this, "strong", row != null && !variable);
      Kit.mark(this, "variable", variable);
      Kit.mark(this, "changed", row != null && !row.change().isEmpty());
    }
  }
}
