package timeslice.ui.frame;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;
import timeslice.explore.Budget;
import timeslice.simulation.load.Lesson;
import timeslice.text.Time;
import timeslice.ui.kit.Kit;
import timeslice.ui.model.ScriptedDialogs;
import timeslice.ui.model.Timing;
import timeslice.ui.model.Workspace;
import timeslice.ui.model.playback.Player;

/**
 * The real window on a copy of init_threads.json, paused, with a robot to use it. Its clock stands
 * still, a search has no limit of time, and a notice does not fade.
 */
abstract class WindowFixture extends ApplicationTest {
  /** Only a test that hangs waits so long, however busy the machine is. */
  private static final int HUNG_MINUTES = 10;

  private final AtomicLong nanos = new AtomicLong();
  @TempDir Path folder;
  final ScriptedDialogs dialogs = new ScriptedDialogs();
  Workspace workspace;
  MainWindow window;
  Stage stage;
  Path file;

  @Override
  public void start(Stage unused) throws IOException {
    file = Files.copy(Path.of("init_threads.json"), folder.resolve("init_threads.json"));
    workspace =
        new Workspace(
            folder.resolve("settings"),
            dialogs,
            new Timing(nanos::get, Budget.schedules(Long.MAX_VALUE), Duration.INDEFINITE));
    stage = new Stage();
    // Else a tooltip appears wherever a slow robot rests, and takes its next click or Escape.
    stage.addEventFilter(MouseEvent.MOUSE_MOVED, MouseEvent::consume);
    window = new MainWindow(stage, workspace);
    window.show(file);
    stage.setX(0);
    stage.setY(0);
    workspace.player().goTo(0);
  }

  @BeforeEach
  void awaitTheFirstRun() {
    awaitIdle();
  }

  @Override
  public void stop() {
    // A blinking caret or a waiting notice is an animation, which would keep the window in memory.
    stage.getScene().getRoot().requestFocus();
    window.close();
    // JavaFX holds on to a closed window for a while, and a long run is large.
    workspace.loader().load(Player.emptySetup());
    workspace.player().halt();
    workspace.messages().dismissNotice();
  }

  /** Waits until long work is done, and the panes have been redrawn. */
  void settle() {
    // Redrawing a pane may start more work.
    do {
      awaitIdle();
      interact(this::redraw);
    } while (!onFx(this::isIdle));
  }

  private boolean isIdle() {
    return workspace.background().tasks().isEmpty();
  }

  private void awaitIdle() {
    await(this::isIdle);
  }

  private void redraw() {
    workspace.player().frames().requestAll();
    workspace.player().frames().draw();
    stage.getScene().getRoot().applyCss();
    stage.getScene().getRoot().layout();
  }

  /** The condition is tested on the FX thread. */
  void await(Callable<Boolean> condition) {
    try {
      WaitForAsyncUtils.waitFor(HUNG_MINUTES, TimeUnit.MINUTES, () -> onFx(condition));
    } catch (TimeoutException e) {
      throw new AssertionError(e);
    }
  }

  private static <T> T onFx(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    Platform.runLater(task);
    return WaitForAsyncUtils.waitFor(task);
  }

  /** Lets so many ms pass on the window's clock, which otherwise stands still. */
  void pass(long millis) {
    settle();
    nanos.addAndGet(TimeUnit.MILLISECONDS.toNanos(millis));
  }

  /** Aims only at what has come to rest, and waits for the work that the click starts. */
  @Override
  public FxRobot clickOn(String query, MouseButton... buttons) {
    settle();
    interact(() -> lookup(query).tryQuery().ifPresent(Kit::scrollTo));
    settle();
    super.clickOn(query, buttons);
    awaitIdle();
    return this;
  }

  /** For a click that starts or ends work which has no end of its own. */
  void clickWithoutWaiting(String query) {
    interact(this::redraw);
    super.clickOn(query);
  }

  @Override
  public FxRobot push(KeyCode... combination) {
    awaitIdle();
    super.push(combination);
    awaitIdle();
    return this;
  }

  @Override
  public FxRobot type(KeyCode... keys) {
    Stream.of(keys).forEach(this::push);
    return this;
  }

  @Override
  public FxRobot type(KeyCode key, int times) {
    return type(Collections.nCopies(times, key).toArray(KeyCode[]::new));
  }

  void goTo(long time) {
    interact(() -> workspace.player().goTo(time * Time.MS));
    settle();
  }

  /** In ms. */
  long now() {
    awaitIdle();
    return onFx(workspace.player()::now) / Time.MS;
  }

  void menu(String item) {
    interact(window.menus.get(item)::fire);
    settle();
  }

  void lesson(String id) {
    interact(() -> workspace.fileActions().open(new Lesson(id, "")));
    settle();
  }

  /** P1 0 10, P2 1 1 and P3 2 2, with a quantum of 4. */
  void openRoundRobin() throws IOException {
    Path jobs =
        Files.writeString(
            folder.resolve("rr.json"),
            """
            {"Scheduler": {"policy": "rr", "quantum": 4}, "Threads": [
              {"name": "P1", "bursts": [10]},
              {"name": "P2", "arrival": 1, "bursts": [1]},
              {"name": "P3", "arrival": 2, "bursts": [2]}]}
            """);
    interact(() -> workspace.fileActions().open(jobs));
    settle();
  }

  void resize(double width, double height) {
    interact(
        () -> {
          stage.setWidth(width);
          stage.setHeight(height);
        });
    settle();
  }

  boolean inView(String query) {
    settle();
    return onFx(() -> lookup(query).tryQuery().filter(Kit::inView).isPresent());
  }

  void retype(String field, String text) {
    clickOn(field);
    interact(lookup(field).queryTextInputControl()::selectAll);
    write(text);
    settle();
  }

  String text(String query) {
    settle();
    return onFx(() -> lookup(query).queryLabeled().getText());
  }

  /** Every text that is in view within a node. */
  List<String> texts(String query) {
    settle();
    return onFx(
        () -> {
          List<String> texts = new ArrayList<>();
          collect(lookup(query).query(), texts);
          return texts;
        });
  }

  private static void collect(Node node, List<String> texts) {
    if (node.isVisible()
        && node instanceof Labeled label
        && label.getText() != null
        && !label.getText().isEmpty()) {
      texts.add(label.getText());
    }
    if (node.isVisible() && node instanceof Parent parent) {
      parent.getChildrenUnmodifiable().forEach(child -> collect(child, texts));
    }
  }
}
