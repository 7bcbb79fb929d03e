package timeslice.ui.frame;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.input.KeyCode;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Test;

class DebuggerTest extends WindowFixture {
  @Test
  void linesAreSteppedForwardsAndBackWithWhatChangedMarked() {
    lesson("race");
    goTo(50);
    push(KeyCode.F10);
    settle();
    assertThat(text("#status")).matches("teller_1 is about to run line \\d+\\.");
    while (!text("#status").endsWith("line 8.")) {
      menu("Step one line");
    }
    menu("Step one line");
    assertThat(texts("#globals")).contains("int balance = 1  (was 0)");

    push(KeyCode.SHIFT, KeyCode.F10);
    assertThat(texts("#globals")).contains("int balance = 0  (will be 1)");
    assertThat(text("#status")).isEqualTo("teller_1 is about to run line 8.");
  }

  @Test
  void everyThreadIsShownAndAVariableLeadsToItsLastWrite() {
    lesson("race");
    goTo(130);
    assertThat(texts("#thread-1"))
        .contains("1 teller_1", "ready", "deposit(), line 7", "int copy = 1");
    assertThat(texts("#thread-2")).contains("2 teller_2", "running", "int copy = 1");

    clickOn(texts("#globals").get(1));
    settle();
    assertThat(now()).isEqualTo(60);
    assertThat(text("#status")).isEqualTo("teller_1 is about to write balance, on line 8.");
  }

  @Test
  void aTextIsFoundInTheCodeRoundItsEnds() {
    lesson("race");
    push(KeyCode.SHORTCUT, KeyCode.F).write("COPY");
    CodeArea code = lookup("#code").query();
    assertThat(List.of(code.getSelectedText(), text("#find-count")))
        .containsExactly("copy", "1 of 2");

    push(KeyCode.SHIFT, KeyCode.ENTER);
    assertThat(code.getCurrentParagraph() + 1).isEqualTo(8);
    write("x");
    assertThat(text("#find-count")).isEqualTo("no match");
    type(KeyCode.ESCAPE);
    assertThat(code.isFocused()).isTrue();
    assertThat(workspace.document().unsaved()).isFalse();
  }

  @Test
  void aReclaimerThatTheLibraryLacksHasNoLineInIt() {
    lesson("cancel-never-lands");
    goTo(700);
    menu("Code tab");
    interact(
        () ->
            workspace
                .selectedTid()
                .set(workspace.player().present().kernel().threads().reclaimer().tid()));

    assertThat(texts("#thread-" + workspace.selectedTid().get()))
        .contains("It runs the built-in ResourceReclaim.")
        .noneMatch(text -> text.contains("line"));
  }
}
