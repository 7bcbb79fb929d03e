package timeslice.ui;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import timeslice.scenario.Draft;
import timeslice.scenario.file.SafeSave;
import timeslice.simulation.realtime.StopSignal;
import timeslice.ui.dialog.FailureDialog;
import timeslice.ui.dialog.FxDialogs;
import timeslice.ui.frame.MainWindow;
import timeslice.ui.model.Workspace;
import timeslice.ui.model.service.Preferences;
import timeslice.ui.platform.HostPlatform;
import timeslice.ui.platform.NativeLibraries;

/** Starts JavaFX and the window, or finds out why it cannot. */
public final class Launcher {
  /** Kept in a field, since a logger that is garbage collected loses its level. */
  private static final java.util.logging.Logger LIBRARY_LOG =
      java.util.logging.Logger.getLogger("");

  private Launcher() {}

  /**
   * Returns null once the window is closed; or why it could not open, with the remedy.
   *
   * @param program the program from the command line, if that gave C files or a program's options
   */
  public static @Nullable String open(@Nullable Path file, @Nullable Draft program) {
    HostPlatform host = HostPlatform.current();
    if (host.isLinux() && Objects.requireNonNullElse(System.getenv("DISPLAY"), "").isEmpty()) {
      return "there is no display for the window; start it from a desktop, or connect with ssh -X";
    }
    configureJavaFx();
    // Before the window is up, or an early Ctrl+Z would suspend the program.
    StopSignal.handle(() -> {});
    String obstacle = startToolkit(host);
    if (obstacle != null) {
      return obstacle;
    }
    CompletableFuture<Boolean> closed = new CompletableFuture<>();
    Platform.runLater(
        () -> {
          try {
            MainWindow window = show(file, program, () -> closed.complete(true));
            StopSignal.handle(() -> Platform.runLater(window::printReport));
          } catch (RuntimeException | LinkageError e) {
            closed.completeExceptionally(e);
          }
        });
    closed.join();
    return null;
  }

  /** Must come before JavaFX starts. */
  public static void configureJavaFx() {
    // JavaFX warns that it is on the class path, which a user cannot fix.
    LIBRARY_LOG.setLevel(java.util.logging.Level.OFF);
    // Repainting only what changed can leave old figures on the screen (JDK-8322619).
    System.setProperty("prism.dirtyopts", "false");
  }

  public static @Nullable String startToolkit(HostPlatform host) {
    PrintStream err = System.err;
    // JavaFX prints a stack trace for each native library that it misses.
    System.setErr(new PrintStream(OutputStream.nullOutputStream()));
    try {
      NativeLibraries.install(host);
      Platform.startup(() -> {});
      return null;
    } catch (IOException e) {
      return "the window cannot start, as its libraries cannot be unpacked: " + SafeSave.reason(e);
    } catch (RuntimeException | LinkageError e) {
      return String.valueOf(e.getMessage()).contains("DISPLAY")
          ? "the display "
              + System.getenv("DISPLAY")
              + " cannot be opened; start the window from a desktop, or connect with ssh -X"
          : host.advice();
    } finally {
      System.setErr(err);
    }
  }

  private static MainWindow show(@Nullable Path file, @Nullable Draft program, Runnable onClosed) {
    Stage stage = new Stage();
    FxDialogs dialogs = new FxDialogs(stage);
    Workspace workspace = new Workspace(Preferences.usualFolder(), dialogs);
    MainWindow window = new MainWindow(stage, workspace);
    Thread.setDefaultUncaughtExceptionHandler(new FailureDialog(dialogs, workspace));
    stage.setOnHidden(event -> onClosed.run());
    window.show(file, program);
    return window;
  }
}
