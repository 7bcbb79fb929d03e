package timeslice.ui.code;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import org.fxmisc.richtext.CodeArea;
import org.kordamp.ikonli.feather.Feather;
import timeslice.ui.kit.Kit;

/** Finds a text in the code, whatever its case, as it is typed. */
final class FindBar extends HBox {
  private final CodeArea area;
  private final TextField field = Kit.searchField("find", "Find");
  private final Label count =
      Kit.named("find-count", Kit.unshrinking(Kit.label("", "muted", "small-text")));

  FindBar(CodeArea area) {
    this.area = area;
    getStyleClass().addAll("row", "bar", "find-bar");
    getChildren()
        .addAll(
            Kit.growing(field),
            count,
            Kit.iconButton(Feather.CHEVRON_UP, "The match before (Shift+Enter)", () -> go(-1)),
            Kit.iconButton(Feather.CHEVRON_DOWN, "The next match (Enter)", () -> go(1)),
            Kit.iconButton(Feather.X, "Close (Esc)", this::close));
    field.textProperty().addListener((property, old, text) -> go(0));
    Kit.onEscape(this, this::close);
    addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ENTER && field.isFocused()) {
            go(event.isShiftDown() ? -1 : 1);
            event.consume();
          }
        });
    Kit.show(this, false);
  }

  void open() {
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

  /** Goes to the match at or after the selection, plus an offset. It wraps around at the ends. */
  private void go(int by) {
    List<MatchResult> matches =
        field.getText().isEmpty()
            ? List.of()
            : Pattern.compile(
                    field.getText(),
                    Pattern.LITERAL | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
                .matcher(area.getText())
                .results()
                .toList();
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
