package timeslice.ui.code;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.controlsfx.control.textfield.CustomTextField;
import org.fxmisc.richtext.CodeArea;
import org.kordamp.ikonli.feather.Feather;
import timeslice.ui.kit.Kit;

/** Finds a text in the code as it is typed, and replaces it. */
final class FindBar extends VBox {
  private final CodeArea area;
  private final TextField field = Kit.searchField("find", "Find");
  private final Label count =
      Kit.named("find-count", Kit.unshrinking(Kit.label("", "muted", "small-text")));

  private final CustomTextField replacement = Kit.named("replacement", new CustomTextField());
  private final ToggleButton exact =
      Kit.named(
          "find-exact",
          Kit.explained(
              Kit.styled(new ToggleButton("Exact"), "small", "flat"),
              "Exact",
              "Match only whole words, in the same case"));
  private final HBox replacing;
  private final Consumer<Runnable> asOneStep;

  /** The consumer runs an edit, so that Undo takes back just that edit. */
  FindBar(CodeArea area, Consumer<Runnable> asOneStep) {
    this.asOneStep = asOneStep;
    replacement.setPromptText("Replace with");
    replacement.setAccessibleText("Replace with");
    replacement.setOnAction(event -> replaceOne());
    exact.setMinWidth(USE_PREF_SIZE);
    exact.setOnAction(event -> go(0));
    replacing =
        Kit.row(
            Kit.growing(replacement),
            button("replace-one", "Replace", this::replaceOne),
            button("replace-all", "Replace all", this::replaceAll));
    this.area = area;
    getStyleClass().addAll("bar", "find-bar");
    getChildren()
        .addAll(
            Kit.row(
                Kit.growing(field),
                count,
                exact,
                Kit.iconButton(Feather.CHEVRON_UP, "The match before (Shift+Enter)", () -> go(-1)),
                Kit.iconButton(Feather.CHEVRON_DOWN, "The next match (Enter)", () -> go(1)),
                Kit.iconButton(Feather.X, "Close (Esc)", this::close)),
            replacing);
    field.textProperty().addListener((property, old, text) -> go(0));
    Kit.onEscape(this, this::close);
    addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ENTER && field.isFocused()) {
            go(event.isShiftDown() ? -1 : 1);
            event.consume();
          } else if (event.getCode() == KeyCode.TAB
              && !event.isShiftDown()
              && field.isFocused()
              && replacing.isVisible()) {
            replacement.requestFocus();
            event.consume();
          }
        });
    Kit.show(this, false);
  }

  private static Button button(String id, String text, Runnable action) {
    Button button = Kit.named(id, Kit.unshrinking(Kit.styled(new Button(text), "small")));
    button.setOnAction(event -> action.run());
    return button;
  }

  void open(boolean withReplace) {
    Kit.show(replacing, withReplace);
    String selected = area.getSelectedText();
    Kit.show(this, true);
    if (!selected.isEmpty() && !selected.contains("\n")) {
      field.setText(selected);
    }
    field.requestFocus();
    field.selectAll();
  }

  private void close() {
    area.requestFocus();
    Kit.show(this, false);
  }

  private List<MatchResult> matches() {
    String text = Pattern.quote(field.getText());
    Pattern wanted =
        exact.isSelected()
            ? Pattern.compile("(?!(?<=\\w)\\w)" + text + "(?!(?<=\\w)\\w)")
            : Pattern.compile(text, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    return field.getText().isEmpty()
        ? List.of()
        : wanted.matcher(area.getText()).results().toList();
  }

  /** Replaces the selected match, and goes to the next. */
  private void replaceOne() {
    if (area.isEditable()
        && matches().stream()
            .anyMatch(
                match ->
                    match.start() == area.getSelection().getStart()
                        && match.end() == area.getSelection().getEnd())) {
      asOneStep.accept(() -> area.replaceSelection(replacement.getText()));
    }
    go(0);
  }

  private void replaceAll() {
    List<MatchResult> matches = matches();
    if (area.isEditable() && !matches.isEmpty()) {
      int start = matches.get(0).start();
      int end = start;
      String old = area.getText();
      StringBuilder text = new StringBuilder();
      for (MatchResult match : matches) {
        text.append(old, end, match.start()).append(replacement.getText());
        end = match.end();
      }
      int last = end;
      asOneStep.accept(() -> area.replaceText(start, last, text.toString()));
    }
    count.setText("replaced " + matches.size());
  }

  /** Goes to the match at or after the selection, plus an offset. It wraps around at the ends. */
  private void go(int by) {
    List<MatchResult> matches = matches();
    if (matches.isEmpty()) {
      count.setText(field.getText().isEmpty() ? "" : "no match");
      return;
    }
    int from = area.getSelection().getStart();
    int before = (int) matches.stream().filter(match -> match.start() < from).count();
    boolean onOne = before < matches.size() && matches.get(before).start() == from;
    int index = Math.floorMod(before + (by > 0 && !onOne ? 0 : by), matches.size());
    area.selectRange(matches.get(index).start(), matches.get(index).end());
    area.showParagraphAtTop(Math.max(0, area.getCurrentParagraph() - 3));
    count.setText((index + 1) + " of " + matches.size());
  }
}
