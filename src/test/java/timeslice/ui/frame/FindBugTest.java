package timeslice.ui.frame;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import timeslice.setting.Key;
import timeslice.ui.model.document.Document;

class FindBugTest extends WindowFixture {
  private void searchWith(String button) {
    clickWithoutWaiting(button);
    await(() -> workspace.search().result().get() != null);
    settle();
  }

  private Integer exit() {
    return workspace.player().recording().simulation().code().exitStatus();
  }

  @Test
  void aBugIsFoundPlayedAndMended() {
    lesson("if-or-while");
    searchWith("#find-bug");
    assertThat(exit()).isEqualTo(134);
    assertThat(workspace.player().recording().fatalSwitch().thread().name()).isEqualTo("cook");
    assertThat(texts("#places")).containsSequence("fatal switch", "cook");

    Document document = workspace.document();
    String file = document.files().get(0);
    interact(() -> document.typeCode(file, document.code(file).replace("if (", "while (")));
    assertThat(text("#search-status")).isEqualTo("The program has changed since this search.");
    searchWith("#search-again");
    assertThat(workspace.search().result().get().findings()).isEmpty();
    assertThat(text("#search-status")).contains("complete");
    assertThat(document.draft().top().get(Key.SCHEDULE)).isEmpty();
  }

  @Test
  void anOutcomeIsPlayedAndClosingLeavesNothingToSave() {
    lesson("if-or-while");
    searchWith("#find-bug");
    clickOn("It prints \"Both guests have eaten.\\n\" and exits with 0.");
    settle();
    assertThat(exit()).isZero();
    assertThat(workspace.player().recording().fatalSwitch()).isNull();
    clickOn("#search-close");
    assertThat(workspace.document().unsaved()).isFalse();
  }

  @Test
  void aCancelledSearchKeepsWhatItFound() {
    lesson("lost-update");
    clickWithoutWaiting("#find-bug");
    await(() -> workspace.search().progress().get().findings() > 0);
    searchWith("#search-cancel");
    assertThat(workspace.search().result().get().complete()).isFalse();
    assertThat(texts("#findings")).anyMatch(text -> text.startsWith("A race on counter"));
  }

  @Test
  void aLibraryIsNotSearched() {
    lesson("race");
    menu("Find a bug");
    assertThat(workspace.search().open().get()).isFalse();
    assertThat(lookup("#find-bug").query().isVisible()).isFalse();
  }
}
