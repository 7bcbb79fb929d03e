package timeslice.ui.frame;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.layout.BackgroundFill;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Test;
import timeslice.simulation.Progress;
import timeslice.simulation.Simulation;
import timeslice.simulation.load.Input;
import timeslice.ui.model.document.Document;

class BeTheSchedulerTest extends WindowFixture {
  private void pick(String... buttons) {
    for (String button : buttons) {
      settle();
      clickOn(button);
    }
    settle();
  }

  @Test
  void anUpdateIsLostByHandAndTheScheduleIsSaved() throws Exception {
    menu("Program with pthreads");
    pick("#by-hand", "#line-1", "#line-1");
    assertThat(text("#part-2")).isEqualTo("Only a part: reads counter = 0");

    pick("#part-2", "#line-3");
    assertThat(texts("#globals")).contains("int counter = 1  (was 0)");
    assertThat(texts("#hand-alerts")).noneMatch(text -> text.contains("lost"));
    pick("#line-2");
    assertThat(texts("#hand-alerts")).anyMatch(text -> text.contains("lost"));
    assertThat(workspace.player().present().code().output()).isEmpty();
    assertThat(texts("#offers")).containsSequence("add", "is to return", "Run it: ends");

    dialogs.file = folder.resolve("lost.json");
    pick("#hand-save", "#hand-finish");
    assertThat(workspace.player().present().code().output()).isEqualTo("counter is 1\n");
    Simulation saved = new Simulation(Input.read(dialogs.file).load(warning -> {}));
    saved.runToEnd(Progress.NONE);
    assertThat(saved.code().output()).isEqualTo("counter is 1\n");
  }

  @Test
  void aStepIsTakenBackAndAThreadThatWaitsIsNotOffered() {
    menu("Program with pthreads");
    pick("#by-hand", "#line-1", "#line-1", "#line-1");
    assertThat(inView("#line-1")).isFalse();
    assertThat(texts("#hand-alerts")).containsExactly("main waits for the end of add.");

    pick("#hand-undo");
    assertThat(text("#line-1")).contains("waits at main.c:15");

    pick("#hand-close");
    assertThat(workspace.document().unsaved()).isFalse();
    assertThat(workspace.player().present().code().output()).isEqualTo("counter is 2\n");
  }

  @Test
  void anEditThatTheStepsNoLongerFitIsSaid() {
    menu("Program with pthreads");
    pick("#by-hand", "#line-1", "#line-2");
    Document document = workspace.document();
    interact(
        () ->
            document.typeCode(
                "main.c", document.code("main.c").replace("counter++", "puts(\"hi\")")));
    settle();

    assertThat(text("#hand-status")).contains("Start again");
    pick("#hand-again");
    assertThat(inView("#line-1")).isTrue();
  }

  @Test
  void aSwitchThatBreaksNothingIsNotCalledFatal() {
    menu("Program with pthreads");
    pick("#by-hand", "#line-1", "#line-1", "#line-2", "#hand-finish");

    assertThat(workspace.player().present().code().output()).isEqualTo("counter is 2\n");
    assertThat(workspace.player().recording().fatalSwitch()).isNull();
  }

  @Test
  void theCodeMarksTheLineThatTheCardNames() {
    menu("Program with pthreads");
    pick("#by-hand", "#line-1");
    for (int tid = 1; tid <= 2; tid++) {
      int line = workspace.lineOf(workspace.player().present().thread(tid)).line();
      assertThat(texts("#offers"))
          .containsSequence(tid == 1 ? "main" : "add", "is to run line " + line);
    }
  }

  @Test
  void aMoveLooksLikeAButton() {
    menu("Program with pthreads");
    pick("#by-hand", "#line-1");
    Button move = lookup("#line-2").queryButton();
    List<BackgroundFill> fills = move.getBackground().getFills();
    assertThat(move.getGraphic()).isNotNull();
    assertThat(fills.get(fills.size() - 1).getFill())
        .isInstanceOfSatisfying(
            Color.class, fill -> assertThat(fill.getSaturation()).isGreaterThan(0.05));
  }

  @Test
  void theStudentPicksWhomASignalWakes() {
    lesson("if-or-while");
    pick("#by-hand");
    for (int tid : new int[] {1, 1, 1, 2, 2, 2, 3, 3, 3, 4, 4}) {
      interact(() -> lookup("#line-" + tid).queryButton().fire());
      settle();
    }
    assertThat(text("#line-4")).endsWith("(which wakes guest)");
    assertThat(text("#wake2-4")).endsWith("(which wakes guest_2)");
    pick("#wake2-4");
    assertThat(texts("#hand-alerts"))
        .contains("guest waits for the condition served.")
        .noneMatch(text -> text.startsWith("guest_2 waits for the condition"));
  }
}
