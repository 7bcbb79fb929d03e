package timeslice.ui.frame;

import java.util.stream.Collectors;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import timeslice.setting.Key;
import timeslice.text.Words;
import timeslice.ui.kit.Kit;
import timeslice.ui.model.document.Document;

/** A scenario's title and notes, above its chart. */
final class NotesBanner extends HBox {
  private static final int LONGEST = 900;

  private final Label title = Kit.paragraph("", "notes-title");
  private final Label notes = Kit.named("notes", Kit.paragraph("", "small-text"));
  private final Button fold =
      Kit.iconButton(Feather.CHEVRON_UP, "Hide or show the notes", this::fold);
  private final Document document;
  private boolean folded;

  NotesBanner(Document document) {
    this.document = document;
    getStyleClass().add("notes");
    setMinHeight(USE_PREF_SIZE);
    getChildren().addAll(title, Kit.growing(notes), fold);
    notes.setMaxWidth(Double.MAX_VALUE);
    notes.setPrefWidth(0);
    document.onChange(this::show);
  }

  private void fold() {
    folded = !folded;
    fold.setGraphic(new FontIcon(folded ? Feather.CHEVRON_DOWN : Feather.CHEVRON_UP));
    show();
  }

  private void show() {
    String heading = document.draft().top().get(Key.TITLE);
    String text = document.draft().top().get(Key.NOTES);
    title.setText(heading.isEmpty() ? "Notes" : Words.printable(heading));
    notes.setText(
        text.substring(0, Math.min(text.length(), LONGEST))
            .lines()
            .limit(6)
            .map(Words::printable)
            .collect(Collectors.joining("\n")));
    notes.setText(folded ? "" : notes.getText());
    Kit.mark(title, "alone", notes.getText().isEmpty());
    Kit.show(fold, !text.isEmpty());
    Kit.show(this, !heading.isEmpty() || !text.isEmpty());
  }
}
