package timeslice.ui.search;

import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import timeslice.explore.StoryLine;
import timeslice.kernel.thread.ThreadId;
import timeslice.text.Words;
import timeslice.ui.kit.Kit;
import timeslice.ui.model.Workspace;

/** A story, with a numbered link for each turn, in the colour of its thread. */
final class StoryView extends VBox {
  private final Workspace workspace;

  StoryView(Workspace workspace) {
    this.workspace = workspace;
    getStyleClass().add("story");
  }

  /** The story's run must be the one that is drawn, as the colours and the times are its own. */
  void show(List<StoryLine> lines) {
    getChildren().clear();
    for (StoryLine line : lines) {
      ThreadId thread = line.thread();
      getChildren()
          .add(
              thread == null
                  ? Kit.paragraph(line.text(), "muted", "story-fold")
                  : link(line, thread));
    }
    Kit.show(this, !lines.isEmpty());
  }

  private Button link(StoryLine line, ThreadId thread) {
    Label number = Kit.unshrinking(Kit.label(Integer.toString(line.number()), "turn-number"));
    number.setGraphic(Kit.dot(workspace.palette().colour(line.lane(), thread)));
    Button link =
        Kit.named("turn-" + line.number(), new Button(Words.printable(line.text()), number));
    link.getStyleClass().setAll("turn");
    link.setMnemonicParsing(false);
    link.setWrapText(true);
    link.setMaxWidth(Double.MAX_VALUE);
    link.setMinHeight(USE_PREF_SIZE);
    link.setAccessibleText("Turn " + line.number() + ". " + link.getText());
    link.setAccessibleHelp("Go to the end of this turn");
    link.setOnAction(
        event -> {
          getChildren().forEach(row -> Kit.mark(row, "selected", row == link));
          workspace.showTurn(thread, line.time());
        });
    return link;
  }
}
