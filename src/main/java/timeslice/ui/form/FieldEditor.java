package timeslice.ui.form;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.ToggleButton;
import org.controlsfx.control.SegmentedButton;
import timeslice.setting.Values;
import timeslice.ui.kit.Kit;

/** A control that edits one value of the file, as text. */
record FieldEditor(Control control, Consumer<String> show) {
  /** Notifies the listener of every keystroke, but not when the program sets the text. */
  static FieldEditor text(TextInputControl field, Consumer<String> typed) {
    AtomicBoolean showing = new AtomicBoolean();
    field
        .textProperty()
        .addListener(
            (property, old, text) -> {
              if (!showing.get()) {
                typed.accept(text);
              }
            });
    return new FieldEditor(
        field,
        value -> {
          // Blank text is no value, yet the space that was just typed must stay.
          if (!value.equals(field.getText())
              && !(value.isEmpty() && field.isFocused() && field.getText().isBlank())) {
            showing.set(true);
            field.setText(value);
            field.positionCaret(field.isFocused() ? value.length() : 0);
            showing.set(false);
          }
        });
  }

  /** A wrong value leaves none chosen. */
  static FieldEditor choice(List<Values.Choice> choices, Consumer<String> chosen) {
    SegmentedButton segments = new SegmentedButton();
    for (Values.Choice choice : choices) {
      String value = choice.value();
      ToggleButton segment = new ToggleButton(choice.label());
      segment.setUserData(value);
      segment.setOnAction(
          event -> {
            segment.setSelected(true);
            chosen.accept(value);
          });
      segments.getButtons().add(segment);
    }
    return new FieldEditor(
        segments,
        value ->
            segments
                .getButtons()
                .forEach(segment -> segment.setSelected(value.equals(segment.getUserData()))));
  }

  static FieldEditor flag(String label, Consumer<String> chosen) {
    CheckBox box = new CheckBox(label);
    box.setOnAction(event -> chosen.accept(Boolean.toString(box.isSelected())));
    return new FieldEditor(box, value -> box.setSelected(value.equals("true")));
  }

  /**
   * The choices are asked for each time that a value is shown. A searchable box fails if they
   * change.
   */
  static FieldEditor list(
      ComboBox<String> box,
      Supplier<List<String>> choices,
      UnaryOperator<String> label,
      Consumer<String> chosen) {

    AtomicBoolean showing = new AtomicBoolean();
    box.setVisibleRowCount(12);
    box.setConverter(Kit.naming(label));
    box.valueProperty()
        .addListener(
            (property, old, value) -> {
              if (!showing.get() && value != null) {
                chosen.accept(value);
              }
            });
    return new FieldEditor(
        box,
        value -> {
          showing.set(true);
          if (!box.getItems().equals(choices.get())) {
            box.getItems().setAll(choices.get());
          }
          box.setValue(value);
          showing.set(false);
        });
  }
}
