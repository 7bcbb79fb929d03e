package timeslice.ui.queues;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import javafx.geometry.VPos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import timeslice.c.list.Chain;
import timeslice.c.posix.Finding;
import timeslice.kernel.Tcb;
import timeslice.kernel.event.SourceLine;
import timeslice.simulation.record.ContextLane;
import timeslice.text.Words;
import timeslice.ui.kit.Kit;
import timeslice.ui.model.Spot;
import timeslice.ui.model.Workspace;

/** A program's linked lists at the present instant, each as a chain of its nodes. */
public final class ListsPane extends ScrollPane {
  /** More empty lists than this share one row. */
  private static final int MOST_EMPTY_ROWS = 4;

  private static final int MOST_CURSORS = 3;
  private static final int MOST_LANES = 200;

  private final Workspace workspace;
  private final GridPane grid = Kit.styled(new GridPane(), "lists");
  private final Label empty =
      Kit.placeholder(
          "Each list that the program links by pointers appears here, as a chain of its nodes.");
  private List<Chain> shown = List.of();

  public ListsPane(Workspace workspace, String id) {
    this.workspace = workspace;
    setId(id);
    Kit.readable(this, "Linked lists");
    setContent(new VBox(grid, empty));
    setFitToWidth(true);
    setHbarPolicy(ScrollBarPolicy.NEVER);
    workspace.player().frames().nowAndThen(this::update);
  }

  private void update() {
    if (!Kit.inView(this)) {
      return;
    }
    List<Chain> chains = workspace.player().present().code().chains();
    Kit.show(empty, chains.isEmpty());
    if (chains.equals(shown)) {
      return;
    }
    shown = chains;
    grid.getChildren().clear();
    List<Chain> vacant = chains.stream().filter(ListsPane::isEmpty).toList();
    boolean folds = vacant.size() > MOST_EMPTY_ROWS;
    // Lost nodes come first, so that they are seen without scrolling.
    chains.stream()
        .filter(chain -> !folds || !isEmpty(chain))
        .sorted(Comparator.comparing(chain -> chain.end() != Chain.End.LOST))
        .forEach(this::addRow);
    if (folds) {
      Label names =
          Kit.label(vacant.stream().map(Chain::name).collect(Collectors.joining(", ")), "muted");
      names.setPrefWidth(0);
      names.setMaxWidth(Double.MAX_VALUE);
      addRow(Kit.label("empty", "muted"), Kit.explained(names, "Empty lists", names.getText()));
    }
  }

  private static boolean isEmpty(Chain chain) {
    return chain.length() == 0 && chain.end() == Chain.End.NULL;
  }

  private void addRow(Label title, Region content) {
    GridPane.setValignment(title, VPos.TOP);
    GridPane.setHgrow(content, javafx.scene.layout.Priority.ALWAYS);
    grid.addRow(grid.getRowCount(), Kit.unshrinking(Kit.styled(title, "list-name")), content);
  }

  private void addRow(Chain chain) {
    FlowPane row = Kit.styled(new FlowPane(), "chain");
    row.setPrefWrapLength(0);
    row.setMinWidth(0);
    Kit.mark(row, "lost", chain.end() == Chain.End.LOST);
    for (Chain.Node node : chain.nodes()) {
      row.getChildren().add(after(node.from(), box(node)));
    }
    if (chain.length() > chain.nodes().size()) {
      row.getChildren()
          .add(
              Kit.label(
                  "+ " + Words.count(chain.length() - chain.nodes().size()) + " more", "muted"));
    }
    if (chain.end() == Chain.End.LOST) {
      addRow(
          Kit.explained(
              Kit.label("lost", "list-fault"),
              "Lost nodes",
              "Each is a " + chain.name() + " from malloc that no list reaches"),
          row);
      return;
    }
    row.getChildren().add(after(chain.last(), ending(chain)));
    addRow(Kit.label(Words.printable(chain.name())), row);
  }

  private static Label ending(Chain chain) {
    String beyond = Words.printable(chain.beyond());
    return switch (chain.end()) {
      case NULL, LOST -> Kit.label("NULL", "muted");
      case HEAD -> Kit.label("back to the head", "muted");
      case JOIN -> Kit.label(beyond + ", as above", "muted");
      case TOO_LONG -> Kit.label("and so on", "muted");
      case LOOP -> Kit.label("loops back to " + beyond, "list-fault");
      case FREED -> Kit.label("a freed node", "list-fault");
      case INVALID -> Kit.label("no valid memory", "list-fault");
    };
  }

  /** Puts an arrow before a node. The arrow leads back to the last write of its pointer. */
  private Region after(Chain.@Nullable Pointer pointer, Region node) {
    if (pointer == null) {
      return node;
    }
    String name = Words.printable(pointer.name());
    Button arrow =
        Kit.styled(
            Kit.iconButton(
                Feather.ARROW_RIGHT,
                "Go back to the last write of " + name,
                () ->
                    workspace
                        .debugger()
                        .goToLastWrite(
                            name,
                            pointer.location(),
                            Math.max(1, workspace.selectedTid().get()),
                            this::showWriter)),
            "link");
    return Kit.styled(new HBox(arrow, node), "chain-step");
  }

  private void showWriter(int tid) {
    Tcb thread = workspace.player().present().thread(tid);
    SourceLine line = thread == null ? null : workspace.lineOf(thread);
    workspace.selectedTid().set(tid);
    // A pause at a line opens the code by itself.
    if (thread != null && line != null && !workspace.player().atBreakpoint()) {
      showLine(new Finding.Place(line.file(), line.line(), thread.id()));
    }
  }

  private void showLine(Finding.Place place) {
    workspace.show(new Spot(workspace.player().now(), List.of(place), null, false, false));
  }

  private Region box(Chain.Node node) {
    String label = Words.printable(node.label());
    boolean lost = node.from() == null;
    ContextLane lane = laneNamed(node.label());
    Button box = Kit.styled(new Button(label), "list-node");
    box.setMnemonicParsing(false);
    Kit.explained(
        box,
        label,
        (lost ? "Click to go back to where it was lost.\n" : "") + Words.printable(node.members()));
    Kit.mark(box, "lost", lost);
    if (lane != null) {
      box.setGraphic(Kit.dot(workspace.palette().colour(lane.context(), lane.thread())));
    }
    box.setOnAction(
        event -> {
          if (lost) {
            workspace.debugger().goToUnlinking(label, node.address(), this::showLine);
          } else if (lane != null) {
            workspace.select(lane.thread(), lane.context());
          }
        });
    if (node.cursors().isEmpty()) {
      return box;
    }
    String cursors =
        node.cursors().stream().distinct().limit(MOST_CURSORS).collect(Collectors.joining(", "));
    return Kit.styled(
        new HBox(box, Kit.label("(" + Words.printable(cursors) + ")", "muted", "small-text")),
        "chain-step");
  }

  /** A node that has a context's name gets its colour. Only the newest contexts are searched. */
  private @Nullable ContextLane laneNamed(String name) {
    List<ContextLane> lanes = workspace.player().recording().contextLanes().made();
    return lanes.subList(Math.max(0, lanes.size() - MOST_LANES), lanes.size()).stream()
        .filter(lane -> lane.name().equals(name))
        .findFirst()
        .orElse(null);
  }
}
