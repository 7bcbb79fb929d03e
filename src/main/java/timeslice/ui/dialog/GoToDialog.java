package timeslice.ui.dialog;

import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import timeslice.text.Durations;
import timeslice.text.Words;
import timeslice.ui.kit.Kit;
import timeslice.ui.model.playback.Player;

/** Asks for a time, and goes there. */
public final class GoToDialog {
  private static final String HINT = "Such as 250 (ms), 1.5 s, 2 h or 10 d 20 s";

  private GoToDialog() {}

  public static void show(FxDialogs dialogs, Player player) {
    TextField field = Kit.named("go-to-time", Kit.explained(new TextField(), "Time", HINT));
    Label reading = Kit.paragraph(HINT, "muted", "reading");
    Dialog<ButtonType> dialog =
        dialogs.dialog(
            "Go to time", Kit.styled(new VBox(field, reading), "dialog-body"), "Go", "Cancel");
    Node go = FxDialogs.button(dialog, 0);
    go.setDisable(true);
    field
        .textProperty()
        .addListener(
            (property, old, text) -> {
              try {
                reading.setText(Words.ms(Durations.parse(text)));
                go.setDisable(false);
              } catch (IllegalArgumentException e) {
                reading.setText(text.isBlank() ? HINT : e.getMessage());
                go.setDisable(true);
              }
            });
    Platform.runLater(field::requestFocus);
    if (FxDialogs.answer(dialog) == 0) {
      player.goTo(Durations.parse(field.getText()));
    }
  }
}
