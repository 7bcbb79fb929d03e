package timeslice.ui.frame;

import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import timeslice.ui.kit.Kit;
import timeslice.ui.model.Workspace;
import timeslice.ui.model.document.Document;
import timeslice.ui.model.document.ProjectView;

/** Offers to run the project beside the scenario; and, from inside it, the way back. */
final class ProjectOffer extends HBox {
  private final Document document;
  private final Label text = Kit.label("");
  private final Node run;
  private final Node back;
  private final Node dismiss;
  private boolean dismissed;

  ProjectOffer(Workspace workspace) {
    document = workspace.document();
    setId("project-offer");
    getStyleClass().addAll("row", "offer");
    run =
        Kit.named(
            "project-run",
            Kit.unshrinking(
                Kit.styled(
                    Kit.button(
                        "Run it beside the reference",
                        Feather.PLAY,
                        "Show your scheduler's lanes under the chart",
                        workspace.fileActions()::runProject),
                    "small")));
    back =
        Kit.named(
            "project-back",
            Kit.unshrinking(
                Kit.styled(
                    Kit.button(
                        "Back to the reference",
                        Feather.LOG_OUT,
                        "Show both runs again, at this instant",
                        () -> document.view(ProjectView.BESIDE)),
                    "small")));
    dismiss =
        Kit.iconButton(
            Feather.X,
            "Run only the reference",
            () -> {
              dismissed = true;
              show();
            });
    getChildren().addAll(text, run, back, Kit.spacer(), dismiss);
    document.onOpen(() -> dismissed = false);
    document.onChange(this::show);
  }

  private void show() {
    boolean inside = document.view() == ProjectView.INSIDE;
    text.setText(
        inside
            ? "Every pane now shows your own scheduler."
            : "Your own scheduler is in this folder.");
    Kit.mark(this, "inside", inside);
    Kit.show(run, !inside);
    Kit.show(dismiss, !inside);
    Kit.show(back, inside);
    Kit.show(
        this,
        inside
            || (document.hasProjectBeside() && document.view() == ProjectView.OFF && !dismissed));
  }
}
