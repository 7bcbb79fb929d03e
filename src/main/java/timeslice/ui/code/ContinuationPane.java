package timeslice.ui.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import timeslice.c.CodeRun;
import timeslice.kernel.Tcb;
import timeslice.kernel.event.SourceLine;
import timeslice.kernel.thread.State;
import timeslice.simulation.Simulation;
import timeslice.text.Words;
import timeslice.ui.kit.Kit;
import timeslice.ui.model.Workspace;

/**
 * The globals, and side by side what a context switch saves of each thread: its calls and locals.
 */
public final class ContinuationPane extends VBox {
  private static final int MOST_COLUMNS = 8;

  private final Workspace workspace;
  private final ChangedVariables changes = new ChangedVariables();
  private final VariableList globals;
  private final HBox threads = new HBox();
  private final ScrollPane scroll = new ScrollPane(threads);
  private final List<Column> columns = new ArrayList<>();
  private final Label more = Kit.label("", "muted", "small-text", "earlier");
  private final Label empty =
      Kit.placeholder("No thread is in the code now. Go back to see their calls.");
  private int revealed;

  public ContinuationPane(Workspace workspace) {
    this.workspace = workspace;
    setId("continuation");
    globals = Kit.named("globals", new VariableList(workspace, changes));
    globals.setAccessibleText("The globals. " + VariableList.HELP);
    globals
        .prefHeightProperty()
        .bind(
            Bindings.min(
                Bindings.size(globals.getItems())
                    .multiply(workspace.preferences().textScale())
                    .multiply(VariableList.ROW)
                    .add(6),
                heightProperty()
                    .multiply(Bindings.when(empty.visibleProperty()).then(0.7).otherwise(0.4))));
    globals.setMinHeight(USE_PREF_SIZE);
    scroll.setFitToWidth(true);
    scroll.setFitToHeight(true);
    scroll.setVbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    scroll.setPrefHeight(0);
    getChildren().addAll(globals, empty, Kit.growing(scroll), more);
    workspace.player().onMove(changes::move);
    workspace.player().frames().nowAndThen(this::update);
  }

  /** The thread at a breakpoint, or the selected one, or else the running one. */
  static @Nullable Tcb subject(Workspace workspace) {
    Tcb selected = workspace.player().atBreakpoint() ? null : workspace.selectedThread();
    return selected != null ? selected : workspace.player().present().kernel().running();
  }

  private void update() {
    if (!Kit.inView(this)) {
      changes.forget();
      return;
    }
    Simulation present = workspace.player().present();

    Tcb subject = subject(workspace);
    changes.begin(present);
    globals.showGlobals(present.code().globals(subject == null ? 0 : subject.tid()));
    Kit.show(globals, !globals.getItems().isEmpty());
    List<Tcb> inCode =
        present.kernel().threads().all().stream()
            .filter(thread -> thread == subject || hasPlace(present.code(), thread))
            .toList();
    List<Tcb> shown = new ArrayList<>(inCode.subList(0, Math.min(inCode.size(), MOST_COLUMNS)));
    if (subject != null && !shown.contains(subject)) {
      shown.set(shown.size() - 1, subject);
    }
    while (columns.size() < shown.size()) {
      columns.add(Kit.growing(new Column()));
      threads.getChildren().add(columns.get(columns.size() - 1));
    }
    for (int i = 0; i < columns.size(); i++) {
      Kit.show(columns.get(i), i < shown.size());
      if (i < shown.size()) {
        columns.get(i).show(present, shown.get(i), shown.get(i) == subject);
      }
    }
    if (workspace.player().isPlaying()) {
      // A change since the last frame would mean nothing.
      changes.forget();
    }
    Kit.show(empty, shown.isEmpty());
    more.setText(
        "Select any of "
            + Words.count(inCode.size() - shown.size(), "more thread")
            + " in the chart to see it here.");
    Kit.show(more, inCode.size() > shown.size());
    if (subject != null && subject.tid() != revealed && !workspace.player().isPlaying()) {
      revealed = subject.tid();
      scroll.setHvalue((double) shown.indexOf(subject) / Math.max(1, shown.size() - 1));
    }
  }

  private static boolean hasPlace(CodeRun code, Tcb thread) {
    SourceLine line = thread.state() == State.NEW ? null : code.line(thread);
    return line != null && line.line() > 0;
  }

  private final class Column extends VBox {
    private final Region dot = Kit.dot(0);
    private final Label name = Kit.label("", "chip-name");
    private final Label state = Kit.unshrinking(Kit.label("", "muted"));
    private final VariableList stack = Kit.growing(new VariableList(workspace, changes));
    private int tid;

    Column() {
      HBox heading = Kit.styled(Kit.row(dot, name, state), "thread-heading");
      heading.setOnMouseClicked(event -> workspace.selectedTid().set(tid));
      getStyleClass().add("thread-column");
      getChildren().addAll(heading, stack);
      stack.setPrefHeight(0);
    }

    void show(Simulation present, Tcb thread, boolean isSubject) {
      tid = thread.tid();
      setId("thread-" + tid);
      Kit.paint(dot, workspace.colour(thread.id()));
      name.setText(tid + " " + Words.printable(thread.name()));
      state.setText(
          thread.state() == State.TERMINATED
              ? "ended"
              : thread.state().name().toLowerCase(Locale.ROOT));
      Kit.mark(this, "selected", isSubject);
      stack.setAccessibleText(
          "The calls of " + thread.name() + ", innermost first. " + VariableList.HELP);
      stack.showStack(
          tid,
          present.code().stack(thread),
          thread == present.kernel().threads().reclaimer() && !present.setup().hasOwnReclaimer()
              ? "It runs the built-in ResourceReclaim."
              : thread.state() == State.TERMINATED
                  ? "It has no continuation."
                  : "It is a list of bursts, with no code.");
    }
  }
}
