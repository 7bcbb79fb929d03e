package timeslice.ui.frame;

import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import timeslice.c.Launch;
import timeslice.c.posix.Finding;
import timeslice.scenario.Draft;
import timeslice.setting.Key;
import timeslice.simulation.Simulation;
import timeslice.ui.kit.Kit;
import timeslice.ui.model.Workspace;

/** Offers to go on after a memory error that has ended a program. */
final class KeepGoingOffer extends HBox {
  private final Workspace workspace;

  KeepGoingOffer(Workspace workspace) {
    this.workspace = workspace;
    setId("keep-going-offer");
    getStyleClass().addAll("row", "offer");
    getChildren()
        .addAll(
            Kit.label("A memory error has ended the program. On Linux it might have gone on."),
            Kit.unshrinking(
                Kit.smallButton(
                    "keep-going",
                    "Keep going",
                    Feather.FAST_FORWARD,
                    "List each memory error under Problems, and run on",
                    this::keepGoing)));
    Kit.show(this, false);
    workspace.player().frames().nowAndThen(() -> Kit.show(this, applies()));
  }

  /** It stays while the user goes back, so that the panes do not jump. */
  private boolean applies() {
    Simulation run = workspace.player().recording().simulation();
    Launch launch = run.setup().launch();
    return launch != null
        && !launch.keepGoing()
        && run.over()
        && run.code().findings().stream().anyMatch(Finding::memoryError);
  }

  private void keepGoing() {
    Draft draft = workspace.document().draft();
    workspace.document().edit(draft.withTop(draft.top().with(Key.KEEP_GOING, "true")));
  }
}
