package timeslice.ui.kit;

import java.util.Objects;
import javafx.scene.Scene;
import javafx.scene.control.TextFormatter;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.Clipboard;

/** Cuts pasted text at a \0, after which JavaFX on Windows may leave junk (JDK-8281384). */
public final class Pasting {
  private Pasting() {}

  /** The clipboard's text; empty if it has none. */
  public static String text() {
    return cut(Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), ""));
  }

  private static String cut(String text) {
    int end = text.indexOf('\0');
    return end < 0 ? text : text.substring(0, end);
  }

  /** Guards every field of the scene, as it gets the focus. */
  public static void guard(Scene scene) {
    scene
        .focusOwnerProperty()
        .subscribe(
            focus -> {
              if (focus instanceof TextInputControl field && field.getTextFormatter() == null) {
                field.setTextFormatter(new TextFormatter<String>(Pasting::filter));
              }
            });
  }

  private static TextFormatter.Change filter(TextFormatter.Change change) {
    String text = change.getText();
    if (text.indexOf('\0') >= 0 && text.equals(Clipboard.getSystemClipboard().getString())) {
      change.setText(cut(text));
      int end = change.getRangeStart() + change.getText().length();
      change.selectRange(end, end);
    }
    return change;
  }
}
