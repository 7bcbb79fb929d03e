package timeslice.ui.search;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import timeslice.explore.Bug;
import timeslice.explore.Excerpt;
import timeslice.explore.Exploration;
import timeslice.explore.Outcome;
import timeslice.explore.Witness;
import timeslice.simulation.Progress;
import timeslice.text.Words;
import timeslice.ui.kit.Kit;
import timeslice.ui.model.Search;
import timeslice.ui.model.Workspace;

/** What a search has found, each with its story. It replaces the form. */
public final class SearchPane extends VBox {
  private final Workspace workspace;
  private final Search search;
  private final Label status = Kit.named("search-status", Kit.paragraph(""));
  private final ProgressBar bar = Kit.styled(new ProgressBar(), "small");
  private final Button cancel;
  private final Button again;
  private final VBox list = Kit.named("findings", Kit.styled(new VBox(), "findings"));
  private final List<Card> cards = new ArrayList<>();
  private @Nullable Card chosen;

  /** Several cards may share a schedule, so the schedule does not identify the chosen card. */
  private record Card(ToggleButton button, StoryView story, Witness witness) {}

  public SearchPane(Workspace workspace) {
    this.workspace = workspace;
    search = workspace.search();
    setId("search");
    getStyleClass().add("form");
    cancel =
        Kit.smallButton(
            "search-cancel",
            "Cancel",
            Feather.X,
            "Stop, and list what has been found",
            search::cancel);
    again =
        Kit.smallButton(
            "search-again",
            "Search again",
            Feather.SEARCH,
            "Search the program as it is now",
            search::start);
    bar.setMaxWidth(Double.MAX_VALUE);
    HBox heading =
        Kit.row(
            Kit.label("Find a bug", "heading"),
            Kit.spacer(),
            cancel,
            again,
            Kit.named(
                "search-close",
                Kit.iconButton(
                    Feather.X,
                    "Go back to the form, and let the policy schedule the run",
                    search::close)));
    getChildren()
        .addAll(
            Kit.styled(new VBox(heading, bar), "form-page"),
            Kit.growing(Kit.scrolling(Kit.styled(new VBox(status, list), "form-page"))));
    search.progress().addListener((property, old, now) -> update());
    search.result().addListener((property, old, found) -> fill(found));
    workspace.document().onChange(this::update);
    workspace.preferences().dark().addListener((property, old, dark) -> update());
  }

  private void fill(@Nullable Exploration found) {
    list.getChildren().clear();
    cards.clear();
    if (found != null) {
      for (Bug bug : found.findings()) {
        FontIcon icon = Kit.styled(new FontIcon(Feather.ALERT_CIRCLE), "danger");
        add(
            new ToggleButton(Words.printable(bug.text()), icon),
            bug.witness(),
            () -> search.show(bug));
      }
      if (!found.outcomes().isEmpty()) {
        list.getChildren()
            .add(
                Kit.label(
                    found.complete() ? "Every outcome" : "The outcomes that were seen", "heading"));
      }
      if (found.outcomes().stream().map(Outcome::output).distinct().count() > 1) {
        list.getChildren()
            .add(
                Kit.paragraph(
                    "A marked line is where an output parts from another.", "muted", "small-text"));
      }
      List<Excerpt> excerpts = Excerpt.of(found.outcomes());
      for (int i = 0; i < excerpts.size(); i++) {
        Outcome outcome = found.outcomes().get(i);
        add(
            Kit.named("outcome-" + (i + 1), new OutcomeButton(outcome, excerpts.get(i))),
            outcome.witness(),
            () -> search.show(outcome));
      }
    }
    chosen = found == null || found.findings().isEmpty() ? null : cards.get(0);
    update();
  }

  private void add(ToggleButton button, Witness witness, Runnable show) {
    Kit.styled(button, "finding");
    button.setMnemonicParsing(false);
    button.setWrapText(true);
    button.setMaxWidth(Double.MAX_VALUE);
    button.setMinHeight(USE_PREF_SIZE);
    StoryView story = new StoryView(workspace);
    Card card = new Card(button, story, witness);
    button.setOnAction(
        event -> {
          chosen = card;
          show.run();
          update();
        });
    cards.add(card);
    list.getChildren().addAll(button, story);
  }

  private void update() {
    Progress.Status progress = search.progress().get();
    Exploration found = search.result().get();
    boolean stale = found != null && search.isStale();
    Kit.show(bar, progress != null);
    Kit.show(cancel, progress != null);
    Kit.show(again, progress == null);
    Kit.mark(again, "wanted", stale);
    list.setDisable(stale);
    if (progress != null) {
      bar.setProgress(progress.fraction());
      status.setText(progress.detail() + ".");
    } else if (found != null) {
      status.setText(stale ? "The program has changed since this search." : found.summary());
    }
    for (Card card : cards) {
      boolean shown = card.equals(chosen) && search.isFollowed(card.witness());
      card.button().setSelected(shown);
      card.story().show(shown ? card.witness().lines() : List.of());
    }
  }
}
