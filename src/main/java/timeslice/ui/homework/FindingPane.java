package timeslice.ui.homework;

import java.util.List;
import java.util.function.Consumer;
import javafx.geometry.HPos;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import timeslice.homework.Difference;
import timeslice.homework.feedback.DifferenceChart;
import timeslice.homework.trace.Mark;
import timeslice.homework.trace.ProbeTrace;
import timeslice.text.Words;
import timeslice.ui.kit.Kit;
import timeslice.ui.kit.PictureView;
import timeslice.ui.model.Workspace;

/** One row in full: its words and its line, for a departure both schedules, and the probe. */
final class FindingPane extends ScrollPane {

  private final Workspace workspace;
  private final VBox body = Kit.styled(new VBox(), "homework-finding");
  private final PictureView picture;
  private final Consumer<CheckRow> open;

  FindingPane(Workspace workspace, Consumer<CheckRow> open) {
    this.open = open;
    this.workspace = workspace;
    picture = Kit.named("schedules", new PictureView(workspace));
    picture.setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    setId("finding");
    setContent(body);
    setFitToWidth(true);
    setHbarPolicy(ScrollBarPolicy.NEVER);
    setFocusTraversable(true);
  }

  /** Takes the text of the row's line, which is empty if it is not known. */
  void show(CheckRow finding, String line) {
    Label title = Kit.label(finding.title(), "question");
    title.setGraphic(finding.icon());
    body.getChildren().setAll(title, Kit.paragraph(Words.printable(finding.text())));
    setAccessibleText(title.getText() + ". " + finding.text());
    if (finding.isHazard()) {
      body.getChildren()
          .add(Kit.paragraph("A hazard is only advice, and changes no verdict.", "muted"));
    }
    if (finding.time() >= 0) {
      body.getChildren().add(wayIn(finding, line));
    }
    Difference difference = finding.result() == null ? null : finding.result().difference();
    if (difference != null) {
      draw(difference);
      body.getChildren().addAll(picture, Kit.paragraph(DifferenceChart.KEY, "muted", "small-text"));
      if (!difference.why().isEmpty()) {
        body.getChildren()
            .add(
                section(
                    "Why, in the right schedule",
                    Kit.named("homework-why", Kit.paragraph(difference.why()))));
      }
      body.getChildren()
          .add(
              Kit.styled(
                  new HBox(
                      marks("Marks in yours", difference.yours(), difference.inYours()),
                      marks("The right marks", difference.right(), difference.inRight())),
                  "homework-columns"));
    }
    body.getChildren()
        .add(
            section(
                "The probe " + finding.probe().name(),
                Kit.paragraph(finding.probe().functions(), "place-code", "small-text")));
    setVvalue(0);
  }

  private Node wayIn(CheckRow finding, String line) {
    Button button =
        Kit.smallButton(
            "homework-open",
            "Open on the timeline",
            Feather.LOG_IN,
            "Step through this run in your own code, forwards and back (Enter)",
            () -> open.accept(finding));
    HBox row = Kit.row(Kit.unshrinking(button));
    if (finding.place() != null) {
      Kit.styled(button, "accent");
      row.getChildren()
          .addAll(
              Kit.named(
                  "homework-place",
                  Kit.unshrinking(Kit.label(Words.printable(finding.place().toString()), "muted"))),
              Kit.named("homework-line", Kit.label(Words.printable(line), "place-code")));
    }
    return row;
  }

  private void draw(Difference difference) {
    picture.setAccessibleText(DifferenceChart.inWords(difference));
    picture.show(width -> DifferenceChart.of(difference, workspace.palette(), width));
  }

  /** The key to the picture's numbers. */
  private static VBox marks(String title, ProbeTrace trace, Difference.Point point) {
    GridPane grid = Kit.styled(new GridPane(), "homework-marks");
    List<Mark> marks = trace.marks();
    for (int i = 0; i < Math.min(marks.size(), DifferenceChart.MOST_MARKS); i++) {
      Mark mark = marks.get(i);
      Label time = Kit.unshrinking(Kit.label(Words.ms(mark.time()), "muted"));
      GridPane.setHalignment(time, HPos.RIGHT);
      Label text = Kit.label(Words.printable(mark.thread() + " " + mark.text()));
      Kit.mark(text, "differs", point.isAt(mark));
      grid.addRow(i, Kit.unshrinking(Kit.label(Integer.toString(i + 1), "chip-name")), time, text);
    }
    return section(title, marks.isEmpty() ? Kit.label("None", "muted") : grid);
  }

  private static VBox section(String title, Node content) {
    return Kit.styled(new VBox(Kit.label(title, "heading"), content), "fields");
  }
}
