package timeslice.ui.frame;

import static org.assertj.core.api.Assertions.assertThat;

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
}
