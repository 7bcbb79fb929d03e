package timeslice.ui.gallery;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import timeslice.chart.Thumbnail;
import timeslice.kernel.thread.ThreadId;
import timeslice.simulation.Progress;
import timeslice.simulation.Simulation;
import timeslice.simulation.load.Lesson;
import timeslice.simulation.record.Recording;
import timeslice.text.Text;
import timeslice.text.Time;
import timeslice.ui.kit.Kit;
import timeslice.ui.kit.PictureView;
import timeslice.ui.model.Page;
import timeslice.ui.model.Workspace;

/** Every lesson as a card, with the shape of its run and a sentence. */
public final class Gallery extends VBox {
  private static final double CHART_HEIGHT = 54;

  /** How much of a run that never ends is drawn. */
  private static final long LONGEST = 4 * Time.SECOND;

  private final Workspace workspace;
  private final TextField search = Kit.searchField("gallery-search", "Search the lessons");
  private final List<Card> cards = new ArrayList<>();
  private final Label none = Kit.placeholder("No lesson has those words.");
  private boolean drawn;

  private record Card(Lesson lesson, String words, Button button, PictureView chart) {}

  public Gallery(Workspace workspace) {
    this.workspace = workspace;
    setId("gallery");
    VBox groups = Kit.styled(new VBox(), "gallery");
    Map<String, FlowPane> rows = new LinkedHashMap<>();
    for (Lesson lesson : Lesson.all()) {
      rows.computeIfAbsent(lesson.group(), group -> Kit.styled(new FlowPane(), "cards"))
          .getChildren()
          .add(card(lesson));
    }
    rows.forEach(
        (group, row) -> groups.getChildren().add(new VBox(Kit.label(group, "group-title"), row)));
    groups.getChildren().add(none);
    ScrollPane scroll = Kit.scrolling(groups);
    Button close = Kit.iconButton(Feather.X, "Back to your work (Esc)", this::close);
    Node bar = Kit.row(Kit.label("Examples", "page-title"), Kit.spacer(), search, close);
    getChildren().addAll(Kit.styled(bar, "page-bar"), Kit.growing(scroll));
    search.textProperty().addListener((property, old, text) -> filter());
    search.setOnAction(event -> firstCard().ifPresent(Button::fire));
    addEventFilter(KeyEvent.KEY_PRESSED, this::key);
    sceneProperty()
        .addListener(
            (property, old, scene) -> {
              if (scene != null) {
                search.clear();
                Platform.runLater(search::requestFocus);
                if (!drawn) {
                  workspace.background().run("Drawing the lessons", this::drawCharts);
                }
              }
            });
    filter();
  }

  private Button card(Lesson lesson) {
    String title = lesson.title();
    PictureView chart = Kit.styled(new PictureView(workspace), "thumbnail");
    Label sentence = Kit.paragraph(lesson.sentence(), "muted", "small-text");
    VBox face = Kit.styled(new VBox(chart, Kit.paragraph(title, "chip-name"), sentence), "face");
    Button button = Kit.named("lesson-" + lesson.id(), Kit.styled(new Button("", face), "lesson"));
    button.setAccessibleText(title + ". " + lesson.sentence());
    button.setOnAction(event -> workspace.fileActions().open(lesson));
    String words = Text.foldCase(String.join(" ", title, lesson.sentence(), lesson.group()));
    cards.add(new Card(lesson, words, button, chart));
    return button;
  }

  /** Runs off the FX thread, and returns what is left to do on it. */
  private Runnable drawCharts() {
    for (Card card : cards) {
      Recording recording = record(card.lesson());
      Platform.runLater(() -> card.chart().show(width -> thumbnail(recording, width)));
    }
    return () -> drawn = true;
  }

  private Thumbnail thumbnail(Recording recording, double width) {
    return new Thumbnail(
        recording, workspace.palette().withHues(ThreadId::tid), width, CHART_HEIGHT);
  }

  private static Recording record(Lesson lesson) {
    Simulation run = new Simulation(lesson.setup());
    Recording recording = new Recording(run);
    // A stuck run is drawn a little further, to show its waits.
    do {
      run.runWhileUnfinished(run.now() + 10 * Time.MS, Progress.NONE);
    } while (!run.over() && !run.still() && run.now() < LONGEST);
    if (!run.over()) {
      run.runUntil(Math.min(LONGEST, run.now() * 3 / 2));
    }
    return recording;
  }

  private void filter() {
    List<String> words = List.of(Text.foldCase(search.getText()).strip().split("\\s+", -1));
    for (Card card : cards) {
      Kit.show(card.button(), words.stream().allMatch(card.words()::contains));
    }
    for (Card card : cards) {
      Parent row = card.button().getParent();
      Kit.show(row.getParent(), row.getChildrenUnmodifiable().stream().anyMatch(Node::isVisible));
    }
    Kit.show(none, firstCard().isEmpty());
  }

  private Optional<Button> firstCard() {
    return cards.stream().map(Card::button).filter(Node::isVisible).findFirst();
  }

  private void key(KeyEvent event) {
    if (event.getCode() == KeyCode.ESCAPE) {
      close();
    } else if (event.getCode() == KeyCode.DOWN && search.isFocused()) {
      firstCard().ifPresent(Button::requestFocus);
    } else if (event.getCode() == KeyCode.ENTER && event.getTarget() instanceof Button button) {
      button.fire();
    } else {
      return;
    }
    event.consume();
  }

  private void close() {
    workspace.page().set(Page.RUN);
  }
}
