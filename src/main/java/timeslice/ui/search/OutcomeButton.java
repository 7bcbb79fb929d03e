package timeslice.ui.search;

import javafx.geometry.Orientation;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.VBox;
import timeslice.explore.Excerpt;
import timeslice.explore.Outcome;
import timeslice.text.Words;
import timeslice.ui.kit.Kit;

/** How an outcome ends, above the lines of its output that tell it apart from the others. */
final class OutcomeButton extends ToggleButton {
  private final VBox content = new VBox();

  OutcomeButton(Outcome outcome, Excerpt excerpt) {
    content.getChildren().add(Kit.paragraph(outcome.text() + ".", "outcome-ending"));
    StringBuilder spoken = new StringBuilder(outcome.text() + ".");
    for (Excerpt.Row row : excerpt.rows()) {
      Label line = Kit.paragraph(Words.printable(row.text()), "output-line");
      line.setMaxWidth(Double.MAX_VALUE);
      Kit.mark(line, "differs", row.role() == Excerpt.Role.DIFFERS);
      Kit.mark(line, "note", row.role() == Excerpt.Role.NOTE);
      content.getChildren().add(line);
      spoken.append('\n').append(line.getText());
    }
    setAccessibleText(spoken.toString());
    setGraphic(content);
    setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
  }

  @Override
  public Orientation getContentBias() {
    return Orientation.HORIZONTAL;
  }

  @Override
  protected double computeMinWidth(double height) {
    return 0;
  }

  /** A button does not wrap its graphic by itself. */
  @Override
  protected double computePrefHeight(double width) {
    return snappedTopInset()
        + content.prefHeight(width < 0 ? -1 : inner(width))
        + snappedBottomInset();
  }

  @Override
  protected void layoutChildren() {
    super.layoutChildren();
    content.resizeRelocate(
        snappedLeftInset(),
        snappedTopInset(),
        inner(getWidth()),
        getHeight() - snappedTopInset() - snappedBottomInset());
  }

  private double inner(double width) {
    return width - snappedLeftInset() - snappedRightInset();
  }
}
