package timeslice.ui.search;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.application.Platform;
import javafx.concurrent.Task;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.fxmisc.richtext.CodeArea;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import timeslice.explore.ManualScheduler;
import timeslice.kernel.event.Event;
import timeslice.kernel.event.SourceLine;
import timeslice.kernel.thread.ThreadId;
import timeslice.scenario.Draft;
import timeslice.setting.Key;
import timeslice.simulation.Setup;
import timeslice.simulation.record.Lane;
import timeslice.simulation.record.Recording;
import timeslice.simulation.record.Track;
import timeslice.text.Words;
import timeslice.ui.kit.Kit;
import timeslice.ui.model.Workspace;
import timeslice.ui.model.document.Document;

/** Lets the user pick each move of a program. Every pick is an edit of its Schedule. */
public final class ManualSchedulerPane extends VBox {
  private static final int MOST_ALERTS = 3;
  private static final int MOST_WAITERS = 8;

  private final Workspace workspace;
  private final Document document;
  private final Label status = Kit.named("hand-status", Kit.paragraph(""));
  private final VBox alerts = Kit.named("hand-alerts", Kit.styled(new VBox(), "fields"));
  private final VBox offers = Kit.named("offers", Kit.styled(new VBox(), "findings"));
  private final StoryView story;
  private final Button undo;
  private @Nullable Task<?> task;
  private @Nullable Setup offered;
  private int lastPicked;

  /** The first offer takes the focus. Later ones leave it to a user who is editing the code. */
  private boolean justOpened = true;

  public ManualSchedulerPane(Workspace workspace) {
    workspace.byHand().addListener(changed -> justOpened = true);
    this.workspace = workspace;
    document = workspace.document();
    story = Kit.named("hand-story", new StoryView(workspace));
    setId("hand");
    getStyleClass().add("form");
    undo =
        Kit.smallButton(
            "hand-undo", "Undo", Feather.CORNER_UP_LEFT, "Take the last step back", document::undo);
    FlowPane buttons =
        Kit.styled(
            new FlowPane(
                undo,
                Kit.smallButton(
                    "hand-again",
                    "Start again",
                    Feather.ROTATE_CCW,
                    "Take every step back",
                    () -> follow("")),
                Kit.smallButton(
                    "hand-finish",
                    "Finish",
                    Feather.FAST_FORWARD,
                    "Keep these moves, and let the policy do the rest",
                    () -> workspace.byHand().set(false)),
                Kit.smallButton(
                    "hand-save",
                    "Save",
                    Feather.SAVE,
                    "Save the program, and these moves in a scenario beside it",
                    workspace.fileActions()::save)),
            "chips");
    HBox heading =
        Kit.row(
            Kit.label("Be the scheduler", "heading"),
            Kit.spacer(),
            Kit.named(
                "hand-close",
                Kit.iconButton(
                    Feather.X,
                    "Go back to the form, and let the policy schedule the run",
                    this::close)));
    getChildren()
        .addAll(
            Kit.styled(new VBox(heading, buttons), "form-page"),
            Kit.growing(
                Kit.scrolling(
                    Kit.styled(new VBox(status, offers, alerts, story), "form-page", "hand"))));
    workspace.byHand().addListener((property, old, on) -> update());
    workspace.player().onMove(this::showAlerts);
    // Run later, since the document may be calling its listeners now.
    Platform.runLater(() -> document.onChange(this::update));
  }

  private void close() {
    workspace.byHand().set(false);
    follow("");
  }

  private void follow(String schedule) {
    Draft draft = document.draft();
    document.edit(draft.withTop(draft.top().with(Key.SCHEDULE, schedule)));
  }

  private void update() {
    Setup setup = workspace.byHand().get() ? document.review().setup() : null;
    undo.setDisable(!document.canUndo());
    if (task != null) {
      task.setOnCancelled(null);
      task.cancel();
    }
    if (setup == null) {
      show(null, new ManualScheduler.Position(true, List.of(), List.of(), List.of()));
      status.setText("Fix the program to continue.");
      return;
    }
    if (offered == null) {
      status.setText("Looking ahead…");
    }
    task =
        workspace
            .background()
            .start(
                "Looking ahead",
                progress -> ManualScheduler.position(setup, progress.reporting(() -> 0)),
                position -> show(setup, position));
    task.setOnCancelled(event -> workspace.byHand().set(false));
  }

  private void show(@Nullable Setup setup, ManualScheduler.Position position) {
    offered = setup;
    boolean hadFocus = offers.isFocusWithin() || offers.getChildren().isEmpty();
    status.setText(
        !position.fits()
            ? "The program has changed, so these moves no longer fit. Press Start again."
            : position.offers().isEmpty() && position.rings().isEmpty()
                ? "No thread can go on."
                : "Who runs next? Try to break the program.");
    offers.getChildren().setAll(position.offers().stream().map(this::card).toList());
    position.rings().forEach(ring -> offers.getChildren().add(ring(ring)));
    story.show(position.story());
    Map<Integer, SourceLine> lines = new HashMap<>();
    for (ManualScheduler.Offer offer : position.offers()) {
      if (offer.line() != null) {
        lines.put(offer.thread().tid(), offer.line());
      }
    }
    workspace.offer(lines);
    showAlerts();
    Node same = offers.lookup("#line-" + lastPicked);
    Node next = same != null ? same : offers.lookup(".move");
    if (hadFocus
        && next != null
        && (justOpened
            || !(getScene() != null && getScene().getFocusOwner() instanceof CodeArea))) {
      justOpened = false;
      next.requestFocus();
    }
  }

  private Button ring(ManualScheduler.Ring ring) {
    Button button =
        Kit.smallButton(
            "ring-" + ring.signal(),
            "Ring the timer now: " + ring.signal(),
            Feather.BELL,
            "Make the timer ring before the next line",
            () -> {
              if (isCurrent()) {
                follow(ring.schedule());
              }
            });
    button.setMaxWidth(Double.MAX_VALUE);
    return button;
  }

  /** A second click may come before the cards are updated. */
  private boolean isCurrent() {
    return offered != null && offered.equals(document.review().setup());
  }

  private Node card(ManualScheduler.Offer offer) {
    ThreadId thread = offer.thread();
    SourceLine line = offer.line();
    String code = line == null ? "" : document.line(line);
    Label text =
        Kit.paragraph(
            Words.printable(code.length() > 160 ? code.substring(0, 160) + "…" : code),
            "place-code");
    Kit.show(text, line != null);
    VBox card =
        Kit.styled(
            new VBox(
                Kit.row(
                    Kit.dot(workspace.colour(thread)),
                    Kit.label(Words.printable(thread.name()), "chip-name"),
                    Kit.label(
                        line == null
                            ? "is to return"
                            : "is to run "
                                + (document.files().size() > 1
                                    ? Words.printable(line.toString())
                                    : "line " + line.line()),
                        "muted")),
                text,
                move("line-", thread, line == null ? "Run it" : "Run the line", offer.whole())),
            "offer-card");
    for (int i = 0; i < offer.otherWakes().size(); i++) {
      card.getChildren().add(move("wake" + (i + 2) + "-", thread, "Or", offer.otherWakes().get(i)));
    }
    ManualScheduler.Option first = offer.first();
    if (first != null) {
      card.getChildren().add(move("part-", thread, "Only a part", first));
    }
    return card;
  }

  private Button move(String id, ThreadId thread, String lead, ManualScheduler.Option move) {
    Button button =
        Kit.named(
            id + thread.tid(),
            Kit.styled(
                new Button(
                    lead + (move.deeds().isEmpty() ? "" : ": " + Words.printable(move.deeds())),
                    new FontIcon(id.equals("part-") ? Feather.CHEVRON_RIGHT : Feather.PLAY)),
                "move",
                "small"));
    button.setAccessibleText(thread.name() + ". " + button.getText());
    button.setMnemonicParsing(false);
    button.setWrapText(true);
    button.setMaxWidth(Double.MAX_VALUE);
    button.setMinHeight(USE_PREF_SIZE);
    button.setOnAction(
        event -> {
          if (isCurrent()) {
            lastPicked = thread.tid();
            workspace.selectedTid().set(thread.tid());
            follow(move.schedule());
          }
        });
    return button;
  }

  /** Who waits, and what has gone wrong. */
  private void showAlerts() {
    Recording recording = workspace.player().recording();
    Track<Event.OfProgram> all = recording.alerts();
    alerts.getChildren().clear();
    for (Lane lane : workspace.byHand().get() ? recording.lanes() : List.<Lane>of()) {
      if (recording.stateAt(lane.thread(), recording.end()) instanceof Event.Awaits wait
          && alerts.getChildren().size() < MOST_WAITERS) {
        alerts
            .getChildren()
            .add(
                Kit.row(
                    Kit.dot(workspace.colour(lane.thread())),
                    Kit.paragraph(
                        Words.printable(lane.thread() + " waits for " + wait.on() + "."),
                        "muted")));
      }
    }
    for (int i = all.size() - 1;
        workspace.byHand().get() && i >= Math.max(0, all.size() - MOST_ALERTS);
        i--) {
      alerts
          .getChildren()
          .add(
              Kit.styled(
                  Kit.row(
                      Kit.styled(new FontIcon(Feather.ALERT_CIRCLE), "danger"),
                      Kit.paragraph(
                          Words.printable(recording.narrator().explain(all.get(i))), "small-text")),
                  "feedback",
                  "danger"));
    }
  }
}
