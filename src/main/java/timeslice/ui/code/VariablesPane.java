package timeslice.ui.code;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.DoubleBinding;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import timeslice.c.CodeRun;
import timeslice.c.ContextView;
import timeslice.kernel.Tcb;
import timeslice.kernel.event.ContextId;
import timeslice.kernel.event.SourceLine;
import timeslice.kernel.thread.State;
import timeslice.simulation.Simulation;
import timeslice.text.Words;
import timeslice.ui.kit.Kit;
import timeslice.ui.model.Workspace;

/**
 * The globals, and side by side what a context switch saves of each thread or context: its calls
 * and locals.
 */
public final class VariablesPane extends VBox {
  private static final int MOST_COLUMNS = 8;

  /** At the usual text size. */
  private static final double NARROWEST_COLUMN = 170;

  private final Workspace workspace;
  private final ChangedVariables changes = new ChangedVariables();
  private final VariableList globals;
  private final GridPane threads = new GridPane();
  private final ScrollPane scroll = Kit.scrolling(threads);
  private final ScrollPane globalsScroll;
  private final List<Column> columns = new ArrayList<>();
  private final Label more = Kit.label("", "muted", "small-text", "earlier");
  private final Label empty =
      Kit.placeholder("No thread is in the code now. Go back to see their calls.");
  private final Label signals =
      Kit.named("signal-states", Kit.paragraph("", "small-text", "signal-states"));
  private String revealed = "";

  /** A thread, or a context with the thread that runs in it or made it. */
  private record Stack(Tcb thread, @Nullable ContextId context) {
    String id() {
      return context == null ? "thread-" + thread.tid() : "context-" + context.id();
    }
  }

  public VariablesPane(Workspace workspace) {
    this.workspace = workspace;
    setId("variables");
    globals = Kit.named("globals", new VariableList(workspace, changes));
    globals.setAccessibleText("The globals. " + VariableList.HELP);
    globalsScroll = Kit.styled(Kit.scrolling(globals), "globals");
    // The globals give way only to what the threads really need.
    DoubleBinding spare =
        heightProperty()
            .subtract(
                Bindings.when(signals.visibleProperty())
                    .then(signals.heightProperty())
                    .otherwise(0))
            .subtract(
                Bindings.when(empty.visibleProperty()).then(0).otherwise(threads.heightProperty()));
    globalsScroll
        .prefHeightProperty()
        .bind(
            Bindings.min(
                globals.heightProperty().add(2),
                Bindings.max(
                    spare,
                    heightProperty()
                        .multiply(
                            Bindings.when(signals.visibleProperty()).then(0.3).otherwise(0.55)))));
    globalsScroll.setMinHeight(0);
    scroll.setMinHeight(0);
    scroll.setPrefHeight(0);
    widthProperty().addListener(property -> workspace.player().frames().requestAll());
    signals.setMaxWidth(Double.MAX_VALUE);
    getChildren().addAll(signals, globalsScroll, empty, Kit.growing(scroll), more);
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
    Kit.show(globalsScroll, !globals.isEmpty());
    showSignals(present, subject != null ? subject : present.thread(1));
    List<Stack> inCode = stacks(present, subject);
    Stack chosen = chosen(inCode, subject);
    List<Stack> shown = new ArrayList<>(inCode.subList(0, Math.min(inCode.size(), MOST_COLUMNS)));
    if (chosen != null && !shown.contains(chosen)) {
      shown.set(shown.size() - 1, chosen);
    }
    if (chosen != null && chosen.context() != null) {
      // Only a few columns fit, and the running context changes at every switch.
      shown.remove(chosen);
      shown.add(0, chosen);
    }
    while (columns.size() < shown.size()) {
      columns.add(new Column());
      threads.getChildren().add(columns.get(columns.size() - 1));
    }
    arrangeColumns(shown.size());
    for (int i = 0; i < columns.size(); i++) {
      Kit.show(columns.get(i), i < shown.size());
      if (i < shown.size()) {
        columns.get(i).show(present, shown.get(i), shown.get(i).equals(chosen));
      }
    }
    if (workspace.player().isPlaying()) {
      // A change since the last frame would mean nothing.
      changes.forget();
    }
    Kit.show(empty, shown.isEmpty());
    more.setText(
        "Select any of "
            + Words.count(
                inCode.size() - shown.size(),
                inCode.stream().anyMatch(stack -> stack.context() != null)
                    ? "more lane"
                    : "more thread")
            + " in the chart to see it here.");
    Kit.show(more, inCode.size() > shown.size());
    if (chosen != null && !chosen.id().equals(revealed) && !workspace.player().isPlaying()) {
      revealed = chosen.id();
      Column column = columns.get(shown.indexOf(chosen));
      Platform.runLater(() -> reveal(column));
    }
  }

  /** A column that is not wholly in view goes to the top, so that no row is cut above it. */
  private void reveal(Column column) {
    applyCss();
    layout();
    double visible = scroll.getViewportBounds().getHeight();
    double hidden = threads.getHeight() - visible;
    double top = column.getLayoutY() - scroll.getVvalue() * hidden;
    if (hidden > 0 && (top < 0 || top + column.getHeight() > visible)) {
      scroll.setVvalue(Math.min(1, column.getLayoutY() / hidden));
    }
  }

  /** As many stand side by side as can be read, and the rest go below them. */
  private void arrangeColumns(int count) {
    int across =
        Math.max(
            1,
            Math.min(
                count,
                (int)
                    (getWidth() / (NARROWEST_COLUMN * workspace.preferences().textScale().get()))));
    if (threads.getColumnConstraints().size() != across) {
      ColumnConstraints share = new ColumnConstraints();
      share.setPercentWidth(100.0 / across);
      threads.getColumnConstraints().setAll(Collections.nCopies(across, share));
    }
    for (int i = 0; i < columns.size(); i++) {
      GridPane.setConstraints(columns.get(i), i % across, i / across);
    }
  }

  private void showSignals(Simulation present, @Nullable Tcb thread) {
    List<String> lines =
        SignalStates.of(thread == null ? List.of() : present.code().signals(thread));
    signals.setText(String.join("\n", lines));
    Kit.show(signals, !lines.isEmpty());
  }

  /** The threads that are in the code, and then the suspended contexts. */
  private List<Stack> stacks(Simulation present, @Nullable Tcb subject) {
    CodeRun code = present.code();
    Set<ContextId> suspended =
        new LinkedHashSet<>(
            workspace.player().recording().contextLanes().isEmpty()
                ? Set.of()
                : code.contextLines().keySet());
    List<Stack> stacks = new ArrayList<>();
    for (Tcb thread : present.kernel().threads().all()) {
      if (thread == subject || hasPlace(code, thread)) {
        stacks.add(
            new Stack(
                thread, suspended.remove(code.context(thread)) ? code.context(thread) : null));
      }
    }
    // A thread's own stack comes last, since a scheduler seldom goes back to it.
    suspended.stream()
        .sorted(Comparator.comparing(context -> !context.isMade()))
        .forEach(context -> stacks.add(new Stack(requireNonNull(present.thread(1)), context)));
    return stacks;
  }

  private @Nullable Stack chosen(List<Stack> stacks, @Nullable Tcb subject) {
    int wanted = workspace.selectedContext().get();
    return Stream.concat(
            stacks.stream()
                .filter(stack -> stack.context() != null && stack.context().id() == wanted),
            stacks.stream().filter(stack -> stack.thread() == subject))
        .findFirst()
        .orElse(null);
  }

  static boolean hasPlace(CodeRun code, Tcb thread) {
    SourceLine line = thread.state() == State.NEW ? null : code.line(thread);
    return line != null && line.line() > 0;
  }

  private final class Column extends VBox {
    private final Region dot = Kit.dot(0);
    private final Label name = Kit.label("", "chip-name");
    private final Label state = Kit.unshrinking(Kit.label("", "muted"));
    private final VariableList stack = new VariableList(workspace, changes);
    private int tid;
    private int context;

    Column() {
      HBox heading = Kit.styled(Kit.row(dot, name, state), "thread-heading");
      heading.setOnMouseClicked(
          event -> {
            workspace.selectedTid().set(tid);
            workspace.selectedContext().set(context);
          });
      getStyleClass().add("thread-column");
      getChildren().addAll(heading, stack);
    }

    void show(Simulation present, Stack shown, boolean isSubject) {
      setId(shown.id());
      Kit.mark(this, "context", shown.context() != null);
      Kit.mark(this, "selected", isSubject);
      if (shown.context() == null) {
        showThread(present, shown.thread());
      } else {
        showContext(present, present.code().contexts(shown.context()::equals).get(0));
      }
    }

    private void showContext(Simulation present, ContextView view) {
      tid = view.thread().tid();
      context = view.context().id();
      Kit.paint(dot, workspace.palette().colour(view.context(), view.thread()));
      name.setText(Words.printable(view.context().name()));
      state.setText(view.running() ? stateOf(requireNonNull(present.thread(tid))) : "suspended");
      stack.setAccessibleText(
          "The calls of " + view.context() + ", innermost first. " + VariableList.HELP);
      stack.showStack(tid, context, view.calls(), "It has no calls.");
    }

    private static String stateOf(Tcb thread) {
      return thread.state() == State.TERMINATED
          ? "ended"
          : thread.state().name().toLowerCase(Locale.ROOT);
    }

    private void showThread(Simulation present, Tcb thread) {
      tid = thread.tid();
      context = 0;
      Kit.paint(dot, workspace.colour(thread.id()));
      name.setText(tid + " " + Words.printable(thread.name()));
      state.setText(stateOf(thread));
      stack.setAccessibleText(
          "The calls of " + thread.name() + ", innermost first. " + VariableList.HELP);
      stack.showStack(
          tid,
          0,
          present.code().stack(thread),
          thread == present.kernel().threads().reclaimer() && !present.setup().hasOwnReclaimer()
              ? "It runs the built-in ResourceReclaim."
              : thread.state() == State.TERMINATED
                  ? "It has no continuation."
                  : "It is a list of bursts, with no code.");
    }
  }
}
