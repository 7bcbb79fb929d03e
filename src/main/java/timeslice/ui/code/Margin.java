package timeslice.ui.code;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import javafx.collections.SetChangeListener;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.fxmisc.richtext.CodeArea;
import timeslice.c.CThread;
import timeslice.chart.Palette;
import timeslice.kernel.Tcb;
import timeslice.kernel.Words;
import timeslice.ui.kit.Kit;
import timeslice.ui.model.Review;
import timeslice.ui.model.Workspace;

/** Beside each line of code: its breakpoint, its number, and the threads that will go on there. */
final class Margin implements IntFunction<Node> {
  private static final int MOST_MARKERS = 3;

  private final CodeArea area;
  private final Workspace workspace;
  private Map<Integer, List<Tcb>> markers = Map.of();

  Margin(CodeArea area, Workspace workspace) {
    this.area = area;
    this.workspace = workspace;
    workspace
        .player()
        .breakpoints()
        .addListener(
            (SetChangeListener<Integer>)
                change ->
                    redraw(
                        change.wasAdded() ? change.getElementAdded() : change.getElementRemoved()));
  }

  /** A line with no statement passes the breakpoint on to the next that has one. */
  void toggleBreakpoint(int line) {
    Set<Integer> breakpoints = workspace.player().breakpoints();
    if (breakpoints.remove(line)) {
      return;
    }
    Review review = workspace.document().review();
    int target = review.compileError() == null ? review.library().breakableLine(line) : line;
    if (target == 0) {
      workspace.messages().tell("No statement stands on or after line " + line + ".");
    } else if (!breakpoints.remove(target)) {
      breakpoints.add(target);
    }
  }

  void mark(Collection<Tcb> threads) {
    Map<Integer, List<Tcb>> before = markers;
    markers = new HashMap<>();
    for (Tcb thread : threads) {
      CThread code = ContinuationPane.inLibrary(workspace, thread);
      if (code != null) {
        List<Tcb> here = markers.computeIfAbsent(code.line(), line -> new ArrayList<>());
        if (here.size() < MOST_MARKERS) {
          here.add(thread);
        }
      }
    }
    Stream.concat(before.keySet().stream(), markers.keySet().stream())
        .distinct()
        .filter(line -> !Objects.equals(before.get(line), markers.get(line)))
        .forEach(this::redraw);
  }

  private void redraw(int line) {
    if (line >= 1 && line <= area.getParagraphs().size()) {
      area.recreateParagraphGraphic(line - 1);
    }
  }

  @Override
  public Node apply(int paragraph) {
    int line = paragraph + 1;
    Region breakpoint = Kit.styled(new Region(), "breakpoint");
    Kit.mark(breakpoint, "set", workspace.player().breakpoints().contains(line));
    HBox threads = Kit.styled(new HBox(), "markers");
    for (Tcb thread : markers.getOrDefault(line, List.of())) {
      Label marker =
          Kit.explained(
              Kit.label("", "marker"),
              thread.name(),
              Words.printable(thread.name()) + " goes on here");
      marker.setStyle("-fx-background-color: " + Palette.hex(Palette.of(thread)));
      marker.setOnMouseClicked(
          event -> {
            workspace.selectedTid().set(thread.tid());
            event.consume();
          });
      threads.getChildren().add(marker);
    }
    HBox margin =
        Kit.named(
            "margin-" + line,
            Kit.styled(
                new HBox(breakpoint, Kit.label(Integer.toString(line), "line-number"), threads),
                "margin"));
    margin.setOnMousePressed(MouseEvent::consume);
    margin.setOnMouseClicked(event -> toggleBreakpoint(line));
    return margin;
  }
}
