package timeslice.ui.code;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.collections.SetChangeListener;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.fxmisc.richtext.CodeArea;
import timeslice.c.Launch;
import timeslice.chart.Palette;
import timeslice.kernel.Tcb;
import timeslice.kernel.event.SourceLine;
import timeslice.text.Words;
import timeslice.ui.kit.Kit;
import timeslice.ui.model.Workspace;
import timeslice.ui.model.document.Review;

/** Beside each line of code: its breakpoint, its number, and the threads that will go on there. */
final class Gutter implements IntFunction<Node> {
  private static final int MOST_MARKERS = 3;

  private final CodeArea area;
  private final Workspace workspace;
  private final Supplier<String> file;
  private Map<Integer, List<Tcb>> markers = Map.of();

  Gutter(CodeArea area, Workspace workspace, Supplier<String> file) {
    this.area = area;
    this.file = file;
    this.workspace = workspace;
    workspace
        .player()
        .breakpoints()
        .lines()
        .addListener(
            (SetChangeListener<SourceLine>)
                change ->
                    redraw(
                        (change.wasAdded() ? change.getElementAdded() : change.getElementRemoved())
                            .line()));
  }

  void toggleBreakpoint(int line) {
    Review review = workspace.document().review();
    Launch launch = review.build().launch();
    IntUnaryOperator breakable =
        launch != null
            ? at -> launch.executable().breakableLine(file.get(), at)
            : review.libraryFailure().isEmpty() ? review.library()::breakableLine : at -> at;
    if (!workspace.player().breakpoints().toggle(new SourceLine(file.get(), line), breakable)) {
      workspace.messages().tell("There is no statement on or after line " + line + ".");
    }
  }

  void mark(Collection<Tcb> threads) {
    Map<Integer, List<Tcb>> before = markers;
    markers = new HashMap<>();
    for (Tcb thread : threads) {
      SourceLine code = workspace.lineOf(thread);
      if (code != null && code.file().equals(file.get())) {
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
    Kit.mark(
        breakpoint,
        "set",
        workspace.player().breakpoints().lines().contains(new SourceLine(file.get(), line)));
    HBox threads = Kit.styled(new HBox(), "markers");
    for (Tcb thread : markers.getOrDefault(line, List.of())) {
      Label marker =
          Kit.explained(
              Kit.label(Integer.toString(thread.tid()), "marker"),
              thread.name(),
              Words.printable(thread.name()) + " goes on here");
      int colour = workspace.colour(thread.id());
      marker.setStyle(
          "-fx-background-color: "
              + Palette.hex(colour)
              + "; -marker-ink: "
              + Palette.hex(Palette.inkOn(colour)));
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
    margin.setAccessibleText("Line " + line + ". A click sets a breakpoint.");
    margin.setOnMousePressed(MouseEvent::consume);
    margin.setOnMouseClicked(event -> toggleBreakpoint(line));
    return margin;
  }
}
