package timeslice.ui.locks;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import timeslice.c.CodeRun;
import timeslice.c.posix.Finding;
import timeslice.c.posix.SyncView;
import timeslice.chart.CycleChart;
import timeslice.kernel.event.SyncId;
import timeslice.kernel.thread.ThreadId;
import timeslice.text.Words;
import timeslice.ui.kit.CanvasPainter;
import timeslice.ui.kit.Kit;
import timeslice.ui.model.Workspace;

/**
 * A program's mutexes, conditions and semaphores at the present instant, under a deadlock's cycle.
 */
public final class LocksPane extends ScrollPane {
  private static final int MOST_ROWS = 100;
  private static final int MOST_NAMES = 8;

  /** A longer cycle is too tangled to draw, and its diagnosis describes it. */
  private static final int LONGEST_CYCLE = 10;

  private final Workspace workspace;
  private final Canvas canvas = new Canvas();
  private final CanvasPainter painter = new CanvasPainter(canvas);
  private final Pane picture = new Pane(canvas);
  private final GridPane grid = Kit.styled(new GridPane(), "locks");
  private final Label empty =
      Kit.placeholder(
          "Each mutex, condition and semaphore appears here once it is initialised or used.");
  private List<SyncView> shown = List.of();

  public LocksPane(Workspace workspace) {
    this.workspace = workspace;
    setId("locks");
    Kit.readable(this, "Locks");
    picture.setMinWidth(0);
    setContent(new VBox(picture, grid, empty));
    setFitToWidth(true);
    setHbarPolicy(ScrollBarPolicy.NEVER);
    layoutBoundsProperty()
        .addListener((property, old, bounds) -> workspace.player().frames().requestAll());
    workspace.player().frames().nowAndThen(this::update);
  }

  private void update() {
    CodeRun code = workspace.player().present().code();
    if (!Kit.inView(this)) {
      return;
    }
    showCycle(
        code.findings().stream()
            .map(Finding::cycle)
            .filter(cycle -> !cycle.isEmpty() && cycle.size() <= LONGEST_CYCLE)
            .findFirst()
            .orElse(List.of()));
    List<SyncView> syncs = code.syncs();
    Kit.show(empty, syncs.isEmpty());
    Kit.show(grid, !syncs.isEmpty());
    if (!syncs.equals(shown)) {
      shown = syncs;
      grid.getChildren().clear();
      grid.addRow(
          0,
          Stream.of("Name", "Kind", "Holder or value", "Waiters, in order")
              .map(title -> Kit.unshrinking(Kit.label(title, "heading")))
              .toArray(Node[]::new));
      syncs.stream().limit(MOST_ROWS).forEach(this::addRow);
      if (syncs.size() > MOST_ROWS) {
        Label more = Kit.label("and " + Words.count(syncs.size() - MOST_ROWS) + " more", "muted");
        grid.add(more, 0, MOST_ROWS + 1, 4, 1);
      }
    }
  }

  private void showCycle(List<Finding.Link> cycle) {
    Kit.show(picture, !cycle.isEmpty());
    if (!cycle.isEmpty()) {
      double scale = workspace.preferences().textScale().get();
      double width = Math.max(260, (getWidth() - 12) / scale);
      double height = Math.max(130, 50 + 28 * cycle.size());
      CycleChart chart = new CycleChart(cycle, workspace.palette(), width, height);
      canvas.setWidth(chart.width() * scale);
      canvas.setHeight(chart.height() * scale);
      canvas.setAccessibleText("The deadlock's cycle");
      painter.begin(scale);
      chart.paint(painter);
    }
  }

  private void addRow(SyncView sync) {
    String state =
        switch (sync.id().kind()) {
          case SEMAPHORE -> "value " + sync.value();
          case BARRIER -> sync.value() + " more to come";
          case CONDITION -> "";
          default -> "free";
        };
    boolean held = !sync.holders().isEmpty() && sync.id().kind() != SyncId.Kind.SEMAPHORE;
    grid.addRow(
        grid.getRowCount(),
        Kit.unshrinking(Kit.label(Words.printable(sync.id().name()), "chip-name")),
        Kit.unshrinking(Kit.label(sync.id().kind().words, "muted")),
        held ? names(sync.holders()) : Kit.unshrinking(Kit.label(state)),
        Kit.growing(names(sync.waiters())));
  }

  private Region names(List<ThreadId> threads) {
    HBox names = Kit.row();
    for (ThreadId thread : threads.subList(0, Math.min(threads.size(), MOST_NAMES))) {
      Label name = Kit.label(Words.printable(thread.name()));
      name.setGraphic(Kit.dot(workspace.colour(thread)));
      name.setOnMouseClicked(event -> workspace.selectedTid().set(thread.tid()));
      names.getChildren().add(name);
    }
    if (threads.size() > MOST_NAMES) {
      String more = "+ " + Words.count(threads.size() - MOST_NAMES) + " more";
      names.getChildren().add(Kit.unshrinking(Kit.label(more, "muted")));
    }
    return names;
  }
}
