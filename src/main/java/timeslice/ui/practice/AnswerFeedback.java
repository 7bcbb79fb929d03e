package timeslice.ui.practice;

import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import timeslice.text.Words;
import timeslice.ui.kit.Kit;

/** The reply to the latest answer. Its icon and first word repeat what its colour shows. */
final class AnswerFeedback extends HBox {
  private final Label text = Kit.named("feedback", Kit.paragraph(""));

  AnswerFeedback() {
    getStyleClass().addAll("row", "feedback");
    Kit.show(this, false);
  }

  void right(String words) {
    show(Feather.CHECK_CIRCLE, "success", "Right. " + words);
  }

  void wrong(String words) {
    show(Feather.X_CIRCLE, "danger", "Not so. " + words);
  }

  void tell(String words) {
    show(Feather.INFO, "accent", words);
  }

  private void show(Feather icon, String style, String words) {
    text.setText(Words.printable(words.strip()));
    getChildren().setAll(Kit.styled(new FontIcon(icon), style), text);
    getStyleClass().setAll("row", "feedback", style);
    Kit.show(this, true);
  }
}
