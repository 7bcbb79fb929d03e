package timeslice.ui.code;

import java.util.function.UnaryOperator;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.controlsfx.control.textfield.CustomTextField;
import org.kordamp.ikonli.feather.Feather;
import timeslice.text.Words;
import timeslice.ui.kit.Kit;

/** Asks for one short answer above the code, such as a line's number or a file's name. */
final class PromptBar extends VBox {
  private final Node editor;
  private final Label question = Kit.unshrinking(Kit.label("", "small-text"));
  private final CustomTextField field = Kit.named("prompt", new CustomTextField());
  private final Label refusal = Kit.named("prompt-refusal", Kit.paragraph("", "small-text"));
  private UnaryOperator<String> action = answer -> "";

  PromptBar(Node editor) {
    this.editor = editor;
    getStyleClass().addAll("bar", "find-bar");
    question.setLabelFor(field);
    Kit.mark(refusal, "wrong", true);
    getChildren()
        .addAll(
            Kit.row(
                question,
                Kit.growing(field),
                Kit.iconButton(Feather.CHECK, "OK (Enter)", this::answer),
                Kit.iconButton(Feather.X, "Close (Esc)", this::close)),
            refusal);
    field.setOnAction(event -> answer());
    Kit.onEscape(this, this::close);
    Kit.show(this, false);
  }

  /** The action takes the answer, and returns why it is refused, or else an empty text. */
  void ask(String text, String suggestion, UnaryOperator<String> then) {
    action = then;
    question.setText(Words.printable(text));
    field.setText(suggestion);
    Kit.show(refusal, false);
    Kit.show(this, true);
    field.requestFocus();
    field.selectRange(
        0, suggestion.contains(".") ? suggestion.lastIndexOf('.') : suggestion.length());
  }

  private void answer() {
    refusal.setText(Words.printable(action.apply(field.getText().strip())));
    Kit.show(refusal, true);
    if (refusal.getText().isEmpty()) {
      close();
    }
  }

  private void close() {
    editor.requestFocus();
    Kit.show(this, false);
  }
}
