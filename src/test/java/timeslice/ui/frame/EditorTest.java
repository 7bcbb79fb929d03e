package timeslice.ui.frame;

import static javafx.scene.input.KeyCode.SHIFT;
import static javafx.scene.input.KeyCode.SHORTCUT;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.event.Event;
import javafx.geometry.Point2D;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.stage.Window;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.event.MouseOverTextEvent;
import org.junit.jupiter.api.Test;

class EditorTest extends WindowFixture {
  private CodeArea code;

  /** Opens a program, with the caret at the | in its text. */
  private void edit(String marked) throws IOException {
    Path program = Files.writeString(folder.resolve("t.c"), marked.replace("|", ""));
    interact(() -> workspace.fileActions().open(program));
    settle();
    code = lookup("#code").query();
    interact(
        () -> {
          code.requestFocus();
          code.moveTo(marked.indexOf('|'));
        });
  }

  private String marked() {
    settle();
    return new StringBuilder(code.getText()).insert(code.getCaretPosition(), '|').toString();
  }

  @Test
  void theKeysIndentUnindentAndComment() throws IOException {
    edit("int main() {\n  int a;|\n}\n");
    type(KeyCode.ENTER).write("{").type(KeyCode.ENTER).write("a=1;").type(KeyCode.ENTER).write("}");
    assertThat(marked()).isEqualTo("int main() {\n  int a;\n  {\n    a=1;\n  }|\n}\n");
    push(SHIFT, KeyCode.UP).type(KeyCode.TAB);
    assertThat(code.getText()).endsWith("  {\n      a=1;\n    }\n}\n");
    push(SHIFT, KeyCode.TAB).push(SHORTCUT, KeyCode.SLASH);
    assertThat(code.getText()).endsWith("  {\n  //   a=1;\n  // }\n}\n");
    push(SHORTCUT, KeyCode.Z);
    assertThat(code.getText()).endsWith("  {\n    a=1;\n  }\n}\n");
    interact(() -> code.moveTo(3, 4));
    type(KeyCode.BACK_SPACE);
    assertThat(marked()).contains("\n  |a=1;");
  }

  @Test
  void theKeysGoToALineADefinitionAndABracket() throws IOException {
    edit("int n;\nint main() {\n  return |n;\n}\n");
    type(KeyCode.F12);
    assertThat(marked()).startsWith("int n|;");
    push(SHORTCUT, KeyCode.G).write("9").type(KeyCode.ENTER);
    assertThat(text("#prompt-refusal")).isEqualTo("Type a number from 1 to 5.");
    type(KeyCode.ESCAPE).push(SHORTCUT, SHIFT, KeyCode.L).write("4").type(KeyCode.ENTER);
    assertThat(marked()).endsWith("|}\n");
    assertThat(code.getStyleOfChar(code.getText().indexOf('{'))).contains("bracket");
    push(SHORTCUT, KeyCode.CLOSE_BRACKET);
    assertThat(marked()).contains("main() |{");
  }

  @Test
  void aTextIsReplacedOnceOrEverywhereAndUndone() throws IOException {
    edit("|int n; int main() { return n + n; }");
    push(SHORTCUT, KeyCode.H)
        .write("n")
        .clickOn("#find-exact")
        .clickOn("#replacement")
        .write("k")
        .type(KeyCode.ENTER);
    assertThat(code.getText()).isEqualTo("int k; int main() { return n + n; }");
    clickOn("#replace-all");
    assertThat(code.getText()).isEqualTo("int k; int main() { return k + k; }");
    push(SHORTCUT, KeyCode.Z);
    assertThat(code.getText()).isEqualTo("int k; int main() { return n + n; }");
  }

  @Test
  void everyErrorAndWarningIsInTheMargin() throws IOException {
    edit("|int main() {\n  a++;\n  b++;\n  return;\n}\n");
    assertThat(List.of("#error-2", "#error-3", "#warning-4")).allMatch(this::inView);
    assertThat(text("#problem-count")).isEqualTo("2 errors, 1 warning");
    push(SHIFT, KeyCode.F8).push(SHIFT, KeyCode.F8);
    assertThat(text("#code-error")).startsWith("Line 3, column 3: 'b' is not defined");
  }

  @Test
  void aFileIsAddedRenamedAndTurnedTo() throws IOException {
    edit("|int main() { }\n");
    push(SHORTCUT, SHIFT, KeyCode.A).write("a.c").type(KeyCode.ENTER);
    push(SHIFT, KeyCode.F2).write("b").type(KeyCode.ENTER);
    assertThat(texts("#code-files")).containsExactly("t.c", "b.c •");
    push(KeyCode.CONTROL, KeyCode.TAB);
    assertThat(code.getText()).isEqualTo("int main() { }\n");
    push(KeyCode.CONTROL, SHIFT, KeyCode.TAB);
    assertThat(code.getText()).startsWith("// a.c");
  }

  @Test
  void theCodeIsBesideTheChartAndAnyPaneCanBeMaximised() throws IOException {
    edit("|int main() { }\n");
    double width = code.getWidth();
    assertThat(List.of("#chart", "#variables", "#console")).allMatch(this::inView);
    push(SHIFT, KeyCode.F11);
    assertThat(List.of("#chart", "#variables", "#console")).noneMatch(this::inView);
    push(SHIFT, KeyCode.F11);
    settle();
    assertThat(code.getWidth()).isEqualTo(width);
    menu("Variables tab");
    push(SHIFT, KeyCode.F11);
    assertThat(List.of("#code", "#chart", "#variables", "#console"))
        .filteredOn(this::inView)
        .containsExactly("#variables");
  }

  @Test
  void variablesAreShownAsDeclaredAndUnderThePointer() throws IOException {
    edit(
        """
        |#include <pthread.h>
        pthread_t p[2];
        struct { pthread_mutex_t lock; size_t used; } box = {PTHREAD_MUTEX_INITIALIZER, 7};
        void *work(void *unused) { return 0; }
        int main(void) {
          int turns = 3;
          pthread_create(&p[0], 0, work, 0);
          pthread_mutex_lock(&box.lock);
          pthread_join(p[0], 0);
          return *(int *) 0 + turns;
        }
        """);
    assertThat(texts("#globals"))
        .anyMatch(row -> row.matches("pthread_t p\\[2] = \\{work\\w*, no thread}.*"));
    assertThat(hover("lock);")).isEqualTo("box.lock = held by main");
    assertThat(hover("turns;")).isEqualTo("main: int turns = 3");
  }

  private String hover(String place) {
    interact(
        () ->
            Event.fireEvent(
                code,
                MouseOverTextEvent.beginAt(new Point2D(300, 300), code.getText().indexOf(place))));
    Tooltip tip = (Tooltip) Window.getWindows().filtered(Tooltip.class::isInstance).get(0);
    interact(tip::hide);
    return tip.getText();
  }
}
