package timeslice.ui.frame;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import javafx.scene.control.TextInputControl;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Test;
import timeslice.ui.kit.Kit;
import timeslice.ui.model.playback.Player;

/** What must not get into a field, a file or the chart. */
class StrayTextTest extends WindowFixture {
  @Test
  void textThatIsPastedIntoAFieldEndsAtANul() {
    clickOn("#field-name");
    TextInputControl field = lookup("#field-name").queryTextInputControl();
    interact(
        () -> {
          Kit.copy("first\0junk");
          field.selectAll();
          field.paste();
        });
    assertThat(field.getText()).isEqualTo("first");
  }

  @Test
  void codeThatIsPastedEndsAtANul() {
    menu("Program with pthreads");
    CodeArea code = lookup("#code").query();
    interact(
        () -> {
          Kit.copy("int main() {}\0junk");
          code.selectAll();
          code.paste();
        });
    assertThat(workspace.document().code("main.c")).isEqualTo("int main() {}");
  }

  @Test
  void jobsThatArePastedEndAtANul() {
    interact(() -> Kit.copy("name\tarrival\tburst\nA\t0\t3\n\0B\t1\t2\n"));
    menu("Paste jobs");
    assertThat(workspace.document().draft().threads()).hasSize(1);
  }

  @Test
  void anExportNeverReplacesTheOpenWork() throws IOException {
    String before = Files.readString(file);
    dialogs.file = file;
    menu("Export SVG");
    assertThat(file).hasContent(before);
    assertThat(workspace.messages().error().get()).contains("init_threads.json");
  }

  @Test
  void aCorrectProgramIsNotCalledBrokenWhileItLoads() {
    menu("Program with pthreads");
    // The player holds this empty run until the program's own is ready.
    interact(() -> workspace.loader().load(Player.emptySetup()));
    assertThat(texts(".root")).noneMatch(text -> text.startsWith("Fix"));
  }
}
