package timeslice.ui.code;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import timeslice.c.StackFrame;
import timeslice.c.Variable;
import timeslice.c.machine.Location;
import timeslice.text.Words;
import timeslice.ui.kit.Kit;
import timeslice.ui.model.Workspace;

/**
 * Variables that unfold, are marked when they change, and lead back to their last write. The list
 * is as tall as its rows, so that none is cut.
 */
final class VariableList extends VBox {
  static final String HELP = "Enter goes back to a variable's last write, and Right unfolds it.";

  /** Of one level, at the usual text size. */
  private static final double INDENT = 16;

  private static final int MOST_FRAMES = 50;
  private static final int MOST_GLOBALS = 500;

  private final Workspace workspace;
  private final ChangedVariables changes;
  private final Set<String> unfolded = new HashSet<>();
  private final List<RowLabel> labels = new ArrayList<>();
  private int owner;
  private int selected;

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
    getStyleClass().add("variables");
    setFocusTraversable(true);
    setOnMousePressed(event -> requestFocus());
    addEventHandler(KeyEvent.KEY_PRESSED, this::press);
  }

  private void press(KeyEvent event) {
    if (labels.isEmpty()) {
      return;
    }
    Row row = labels.get(selected).row;
    KeyCode key = event.getCode();
    if (key == KeyCode.ENTER) {
      goToLastWrite(row);
    } else if (key == (row.open() ? KeyCode.LEFT : KeyCode.RIGHT)) {
      toggle(row);
    } else if (key == KeyCode.UP || key == KeyCode.DOWN) {
      select(selected + (key == KeyCode.UP ? -1 : 1));
      Kit.scrollTo(labels.get(selected));
    } else {
      return;
    }
    event.consume();
  }

  private void select(int index) {
    selected = Math.max(0, Math.min(index, labels.size() - 1));
    for (int i = 0; i < labels.size(); i++) {
      Kit.mark(labels.get(i), "selected", i == selected);
    }
  }

  boolean isEmpty() {
    return labels.isEmpty();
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
    while (labels.size() < rows.size()) {
      labels.add(new RowLabel());
      getChildren().add(labels.get(labels.size() - 1));
    }
    getChildren().remove(rows.size(), labels.size());
    labels.subList(rows.size(), labels.size()).clear();
    for (int i = 0; i < rows.size(); i++) {
      labels.get(i).show(rows.get(i));
    }
    select(selected);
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

  private final class RowLabel extends Label {
    private final Label arrow = Kit.label("", "fold");
    private Row row = Row.heading("");

    RowLabel() {
      getStyleClass().add("variable-row");
      setWrapText(true);
      setMaxWidth(Double.MAX_VALUE);
      setMinHeight(USE_PREF_SIZE);
      setOnMouseClicked(event -> goToLastWrite(row));
      arrow.setOnMouseClicked(
          event -> {
            toggle(row);
            event.consume();
          });
    }

    void show(Row next) {
      row = next;
      boolean variable = row.location() != null;
      setText(
          Words.printable(row.text() + (row.change().isEmpty() ? "" : "  (" + row.change() + ")")));
      setGraphic(variable ? arrow : null);
      arrow.setText(row.path().isEmpty() ? "" : row.open() ? "▾" : "▸");
      arrow.setPrefWidth((row.depth() + 1) * INDENT * workspace.preferences().textScale().get());
      arrow.setMouseTransparent(row.path().isEmpty());
      Kit.mark(this, "strong", !variable);
      Kit.mark(this, "variable", variable);
      Kit.mark(this, "changed", !row.change().isEmpty());
    }
  }
}
