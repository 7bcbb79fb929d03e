package timeslice.ui.homework;

import java.util.List;
import javafx.geometry.HPos;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import timeslice.homework.Difference;
import timeslice.homework.ProbeResult;
import timeslice.homework.Verdict;
import timeslice.homework.feedback.DifferenceChart;
import timeslice.homework.trace.Mark;
import timeslice.homework.trace.ProbeTrace;
import timeslice.text.Words;
import timeslice.ui.kit.Kit;
import timeslice.ui.kit.PictureView;
import timeslice.ui.model.Workspace;

/** One probe: its verdict in words, for a departure both schedules and why, and its code. */
final class FindingPane extends ScrollPane {

  private final Workspace workspace;
  private final VBox body = Kit.styled(new VBox(), "homework-finding");
  private final PictureView picture;

  FindingPane(Workspace workspace) {
    this.workspace = workspace;
    picture = Kit.named("schedules", new PictureView(workspace));
    picture.setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    setId("finding");
    setContent(body);
    setFitToWidth(true);
    setHbarPolicy(ScrollBarPolicy.NEVER);
    setFocusTraversable(true);
  }

  void show(ProbeResult finding) {
    Label title = Kit.label(finding.rule() + ": " + finding.verdict().word(), "question");
    title.setGraphic(ProbeList.icon(finding.verdict()));
    String text =
        finding.verdict() == Verdict.PASS
            ? finding.probe().story() + " Yours followed the rule: " + finding.text()
            : finding.text();
    body.getChildren().setAll(title, Kit.paragraph(Words.printable(text)));
    setAccessibleText(title.getText() + ". " + text);
    Difference difference = finding.difference();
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
