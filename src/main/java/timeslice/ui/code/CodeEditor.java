package timeslice.ui.code;

import java.util.ArrayList;
import java.util.List;
import javafx.application.Platform;
import javafx.scene.input.KeyEvent;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.util.UndoUtils;
import timeslice.ui.code.editing.CodeText;
import timeslice.ui.code.editing.Edit;
import timeslice.ui.code.editing.EditingKeys;
import timeslice.ui.kit.Pasting;

/** A text area that edits C: it has the editing keys, the colours and the matching brackets. */
final class CodeEditor extends CodeArea {
  private CodeText source = new CodeText("");
  private List<Integer> brackets = List.of();
  private boolean stale;
  private boolean marking;

  CodeEditor() {
    setId("code");
    setAccessibleText("The C source. F9 sets a breakpoint, and Escape leaves the editor.");
    // The document keeps the one history, of form and code alike.
    setUndoManager(UndoUtils.noOpUndoManager());
    addEventFilter(KeyEvent.KEY_PRESSED, this::press);
    addEventFilter(KeyEvent.KEY_TYPED, this::type);
    plainTextChanges().subscribe(change -> stale = true);
    caretPositionProperty().addListener((property, old, position) -> markBracketsLater());
    focusedProperty().addListener((property, old, focused) -> markBracketsLater());
  }

  @Override
  public void paste() {
    String text = Pasting.text();
    if (!text.isEmpty()) {
      replaceSelection(text);
    }
  }

  CodeText source() {
    if (stale) {
      source = new CodeText(getText());
      stale = false;
    }
    return source;
  }

  private EditingKeys keys() {
    return new EditingKeys(source(), getAnchor(), getCaretPosition());
  }

  private void press(KeyEvent event) {
    if (event.isShortcutDown() || event.isControlDown() || event.isAltDown()) {
      return;
    }
    Edit edit =
        switch (event.getCode()) {
          case ENTER -> keys().enter();
          case TAB -> event.isShiftDown() ? keys().unindent() : keys().tab();
          case BACK_SPACE -> keys().backspace();
          default -> null;
        };
    if (edit != null) {
      apply(edit);
      event.consume();
    }
  }

  private void type(KeyEvent event) {
    // Many keyboards need AltGr for a brace, which is reported as Ctrl with Alt.
    boolean shortcut = event.isShortcutDown() && !event.isAltDown();
    if (!shortcut && List.of("{", "}", ":").contains(event.getCharacter())) {
      apply(keys().type(event.getCharacter().charAt(0)));
      event.consume();
    }
  }

  private void apply(Edit edit) {
    if (isEditable()) {
      replaceText(edit.start(), edit.end(), edit.text());
      selectRange(edit.anchor(), edit.caret());
      requestFollowCaret();
    }
  }

  void toggleComment() {
    apply(keys().toggleComment());
  }

  /** Returns false if the caret is not beside a bracket that has a partner. */
  boolean goToPartner() {
    int bracket = source().bracketBeside(getCaretPosition());
    int partner = bracket < 0 ? -1 : source().partner(bracket);
    if (partner >= 0) {
      moveTo(partner);
      requestFollowCaret();
    }
    return partner >= 0;
  }

  /** The position of a line and a column, which count from 1, or the nearest that the text has. */
  int positionOf(int line, int column) {
    int paragraph = Math.max(0, Math.min(line, getParagraphs().size()) - 1);
    return getAbsolutePosition(
        paragraph, Math.max(0, Math.min(column - 1, getParagraphLength(paragraph))));
  }

  /** Colours the text, and underlines the word or the sign at each of these problems. */
  void restyle(List<CodeProblem> problems) {
    setStyleSpans(0, Highlighter.spans(getText()));
    for (CodeProblem problem : problems) {
      int start = positionOf(problem.line(), problem.column());
      int end = Math.min(getLength(), Math.max(start + 1, source().wordEnd(start)));
      mark(start, end, problem.style(), true);
    }
    brackets = List.of();
    markBrackets();
  }

  /** A style cannot change while the area is still notifying its listeners. */
  private void markBracketsLater() {
    if (!marking) {
      marking = true;
      Platform.runLater(this::markBrackets);
    }
  }

  private void markBrackets() {
    marking = false;
    int bracket = isFocused() ? source().bracketBeside(getCaretPosition()) : -1;
    int partner = bracket < 0 ? -1 : source().partner(bracket);
    List<Integer> pair = partner < 0 ? List.of() : List.of(bracket, partner);
    if (!pair.equals(brackets)) {
      brackets.stream()
          .filter(at -> at < getLength())
          .forEach(at -> mark(at, at + 1, "bracket", false));
      pair.forEach(at -> mark(at, at + 1, "bracket", true));
      brackets = pair;
    }
  }

  private void mark(int start, int end, String style, boolean on) {
    if (start < end) {
      List<String> styles = new ArrayList<>(getStyleOfChar(start));
      styles.remove(style);
      if (on) {
        styles.add(style);
      }
      setStyle(start, end, styles);
    }
  }
}
