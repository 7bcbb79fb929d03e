package timeslice.ui.report;

import java.util.stream.Collectors;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import timeslice.simulation.report.OwnReport;
import timeslice.text.Words;
import timeslice.ui.kit.Kit;
import timeslice.ui.model.Workspace;

/** What the user's own program printed when it last got SIGTSTP. */
public final class OwnReportPane extends VBox {
  /** The width of a character of the code's font, for each unit of its size. */
  private static final double ADVANCE = 0.6;

  private final Workspace workspace;
  private final Label heading = Kit.named("own-report-heading", Kit.label("", "heading"));
  private final Label remark = Kit.named("own-report-remark", Kit.growing(Kit.placeholder("")));
  private final TextArea text = Kit.named("own-report", Kit.growing(new TextArea()));

  public OwnReportPane(Workspace workspace) {
    this.workspace = workspace;
    text.setEditable(false);
    text.setAccessibleText("Your program's report");
    text.setMinHeight(0);
    text.setPrefHeight(0);
    remark.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
    getChildren()
        .addAll(
            Kit.styled(
                Kit.row(
                    heading,
                    Kit.spacer(),
                    Kit.iconButton(Feather.COPY, "Copy the report as it was printed", this::copy)),
                "bar"),
            text,
            remark);
    workspace.reports().latest().addListener((property, old, report) -> show(report));
    widthProperty().addListener(property -> fit());
    workspace.preferences().textScale().addListener((property, old, scale) -> fit());
    show(null);
  }

  private void show(@Nullable OwnReport report) {
    heading.setText(report == null ? "Your report" : "Your report at " + Words.ms(report.time()));
    remark.setText(
        report == null
            ? "Press Report to send SIGTSTP to your program, and to see what it prints."
            : report.remark());
    text.setText(
        report == null
            ? ""
            : report.narrowed().lines().map(Words::printable).collect(Collectors.joining("\n")));
    Kit.show(remark, !remark.getText().isEmpty());
    Kit.show(text, remark.getText().isEmpty());
    fit();
  }

  /** The text shrinks a little, if that saves scrolling sideways. */
  private void fit() {
    int columns = text.getText().lines().mapToInt(String::length).max().orElse(1);
    double scale = workspace.preferences().textScale().get();
    double size =
        Math.max(
            9.5 * scale,
            Math.min(12.5 * scale, (getWidth() - 36) / ADVANCE / Math.max(1, columns)));
    text.setStyle("-fx-font-size: " + Math.floor(2 * size) / 2 + "px");
  }

  private void copy() {
    OwnReport report = workspace.reports().latest().get();
    if (report != null) {
      Kit.copy(report.text());
      workspace.messages().tell("Copied your report.");
    }
  }
}
