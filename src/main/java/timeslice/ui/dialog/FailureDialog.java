package timeslice.ui.dialog;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.TextArea;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import timeslice.ui.kit.Kit;
import timeslice.ui.model.Workspace;

/** Tells the user of an unexpected failure, and leaves the window open so that they can save. */
public final class FailureDialog implements Thread.UncaughtExceptionHandler {
  private final FxDialogs dialogs;
  private final Workspace workspace;
  private final AtomicBoolean open = new AtomicBoolean();
  private String last = "";

  public FailureDialog(FxDialogs dialogs, Workspace workspace) {
    this.dialogs = dialogs;
    this.workspace = workspace;
  }

  @Override
  public void uncaughtException(Thread thread, Throwable failure) {
    if (open.compareAndSet(false, true)) {
      Platform.runLater(() -> show(failure));
    }
  }

  private void show(Throwable failure) {
    workspace.player().halt();
    StringWriter details = new StringWriter();
    details.write("Java " + Runtime.version() + " on " + System.getProperty("os.name") + "\n");
    failure.printStackTrace(new PrintWriter(details));
    // A failure that comes back with every frame must not lock the user out of the menus.
    if (!details.toString().equals(last)) {
      last = details.toString();
      TextArea text = Kit.named("failure-details", new TextArea(last));
      text.setEditable(false);
      String advice =
          "This is not your fault, and your work is still here. Save it, and copy these details"
              + " into a bug report.";
      Node copy =
          Kit.button("Copy the details", Feather.COPY, "Copy the details", () -> Kit.copy(last));
      VBox content = Kit.styled(new VBox(Kit.paragraph(advice), text, copy), "dialog-body");
      String heading = "Something went wrong in Timeslice";
      if (FxDialogs.answer(dialogs.dialog(heading, content, "Save my work", "Close")) == 0) {
        workspace.fileActions().save();
      }
    }
    open.set(false);
  }
}
