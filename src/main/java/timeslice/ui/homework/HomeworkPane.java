package timeslice.ui.homework;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.concurrent.Task;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import timeslice.homework.Assessment;
import timeslice.homework.Checker;
import timeslice.homework.ProbeResult;
import timeslice.homework.build.NotBuilt;
import timeslice.simulation.Progress;
import timeslice.text.Text;
import timeslice.text.Words;
import timeslice.ui.kit.Kit;
import timeslice.ui.model.Workspace;

/** Checks the folder that the workspace names: its probes on the left, the chosen one beside. */
public final class HomeworkPane extends BorderPane {
  private final Workspace workspace;
  private final Checker checker = new Checker();
  private final Label folder = Kit.label("", "muted");
  private final Label status = Kit.named("homework-status", Kit.paragraph("", "chip-name"));
  private final Label notes = Kit.named("homework-notes", Kit.paragraph("", "muted", "small-text"));
  private final Label error = Kit.named("homework-error", Kit.paragraph("", "homework-error"));
  private final ProgressBar progress = Kit.named("homework-progress", new ProgressBar());
  private final Button cancel =
      Kit.smallButton("homework-cancel", "Cancel", Feather.X, "Stop the check", this::cancel);
  private final Button again =
      Kit.named(
          "homework-again",
          Kit.button(
              "Check again",
              Feather.REFRESH_CW,
              "Build and check the folder as it is now",
              this::check));
  private final Button keep =
      Kit.named(
          "homework-keep",
          Kit.button(
              "Save failed probes…",
              Feather.SAVE,
              "Write each failed probe's two files, to debug with or to open in Timeslice",
              this::keep));
  private final ProbeList probes = new ProbeList();
  private final FindingPane chosen;
  private @Nullable Task<Runnable> task;
  private @Nullable Assessment assessment;

  public HomeworkPane(Workspace workspace) {
    this.workspace = workspace;
    chosen = new FindingPane(workspace);
    setId("homework");
    getStylesheets()
        .add(requireNonNull(HomeworkPane.class.getResource("homework.css")).toExternalForm());
    setTop(top());

    progress.setAccessibleText("Progress of the check");
    probes
        .getSelectionModel()
        .selectedItemProperty()
        .addListener((property, old, finding) -> show(finding));
    Kit.onEscape(this, this::close);
    workspace.homework().addListener((property, old, path) -> check());
    check();
  }

  private VBox top() {
    return new VBox(
        Kit.styled(
            Kit.row(
                Kit.unshrinking(Kit.label("Check my scheduler", "page-title")),
                folder,
                Kit.spacer(),
                keep,
                again,
                Kit.iconButton(Feather.X, "Back to your work (Esc)", this::close)),
            "page-bar"),
        Kit.styled(
            new VBox(
                Kit.row(status, progress, cancel),
                Kit.paragraph(
                    Checker.NO_SANDBOX + " The folder is only read.", "muted", "small-text"),
                notes),
            "homework-head"));
  }

  private void close() {
    workspace.homework().set(null);
  }

  private void cancel() {
    if (task != null) {
      task.cancel();
    }
  }

  private void check() {
    cancel();
    Path path = workspace.homework().get();
    if (path == null) {
      return;
    }
    folder.setText(
        Words.printable(String.valueOf(Objects.requireNonNullElse(path.getFileName(), path))));
    Kit.explained(folder, folder.getText(), Words.printable(path.toString()));
    assessment = null;
    setLeft(null);
    setCenter(null);
    Kit.show(notes, false);
    showStatus("Building and checking…", true);
    Task<Runnable> started =
        workspace
            .background()
            .start("Checking the scheduler", told -> run(path, told), Runnable::run);
    task = started;
    progress.progressProperty().bind(started.progressProperty());
    started.setOnCancelled(event -> stopped(started, "The check was cancelled."));
    started.setOnFailed(event -> stopped(started, "The check could not be finished."));
    Platform.runLater(again::requestFocus);
  }

  /** Runs off the FX thread. Returns the action that shows the result. */
  private Runnable run(Path path, Progress told) throws InterruptedException {
    try {
      Assessment found = checker.check(path, told);
      return () -> show(found);
    } catch (NotBuilt e) {
      return () -> refuse(String.valueOf(e.getMessage()));
    }
  }

  private void stopped(Task<Runnable> which, String text) {
    if (which.equals(task)) {
      showStatus(text, false);
    }
  }

  private void showStatus(String text, boolean busy) {
    status.setText(text);
    Kit.show(progress, busy);
    Kit.show(cancel, busy);
    keep.setDisable(assessment == null || assessment.departures().isEmpty());
  }

  private void refuse(String reason) {
    showStatus("This folder cannot be checked.", false);
    error.setText(
        Text.capitalised(reason).lines().map(Words::printable).collect(Collectors.joining("\n")));
    setCenter(Kit.readable(Kit.scrolling(error), error.getText()));
  }

  private void show(Assessment found) {
    assessment = found;
    showStatus(Text.capitalised(found.summary()) + ".", false);
    notes.setText(String.join("\n", found.notes()));
    Kit.show(notes, !found.notes().isEmpty());
    setLeft(probes);
    setCenter(chosen);
    probes.show(found);
    probes.requestFocus();
  }

  private void show(@Nullable ProbeResult finding) {
    if (finding != null) {
      chosen.show(finding);
    }
  }

  private void keep() {
    Assessment found = assessment;
    Path out = workspace.dialogs().chooseFolder("Choose a folder for the failed probes");
    if (found == null || out == null) {
      return;
    }
    try {
      found.keep(out);
      workspace
          .messages()
          .announce("Saved " + Words.count(found.departures().size(), "probe") + " in " + out);
    } catch (IOException e) {
      workspace.messages().cannotWrite(out, e);
    }
  }
}
