package timeslice.ui.model.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import timeslice.scenario.Draft;
import timeslice.setting.Key;
import timeslice.simulation.Progress;
import timeslice.simulation.Simulation;
import timeslice.simulation.load.Lesson;
import timeslice.ui.model.OnFxThread;
import timeslice.ui.model.ScriptedDialogs;
import timeslice.ui.model.Workspace;

class ProgramFileActionsTest {
  @org.junit.jupiter.api.extension.RegisterExtension static final OnFxThread FX = new OnFxThread();

  @TempDir Path folder;
  private final ScriptedDialogs dialogs = new ScriptedDialogs();
  private Workspace workspace;
  private Path main;
  private Path header;

  @BeforeEach
  void open() throws IOException {
    header =
        Files.writeString(
            Files.createDirectory(folder.resolve("include")).resolve("n.h"), "#define N 1\r\n");
    main =
        Files.writeString(
            Files.createDirectory(folder.resolve("src")).resolve("t.c"),
            "#include \"n.h\"\nint main() { return N; }\n");
    workspace = new Workspace(folder.resolve("settings"), dialogs);
    workspace
        .fileActions()
        .open(
            Draft.ofProgram(List.of(main.toString()))
                .withWords(Key.INCLUDE, List.of(header.getParent().toString())));
  }

  @AfterEach
  void close() {
    workspace.player().halt();
    workspace.background().cancelAll();
    workspace.recovery().forget();
    assertThat(dialogs.answers).isEmpty();
  }

  private int exitStatus() {
    Simulation run = new Simulation(workspace.document().review().setup());
    run.runToEnd(Progress.NONE);
    return run.code().exitStatus();
  }

  @Test
  void aHeaderIsEditedAndSavedInItsPlaceWithNoScenario() {
    assertThat(workspace.document().files()).containsExactly("t.c", "../include/n.h");
    workspace.document().typeCode("../include/n.h", "#define N 2\n");
    assertThat(exitStatus()).isEqualTo(2);
    assertThat(workspace.fileActions().save()).isTrue();
    assertThat(header).content().isEqualTo("#define N 2\r\n");
    workspace.document().undo();
    assertThat(exitStatus()).isEqualTo(1);
  }

  @Test
  void anotherEditorsChangeIsLoadedOrElseNotReplacedUnasked() throws IOException {
    Files.writeString(header, "#define N 33\n");
    workspace.fileActions().lookForChanges();
    assertThat(exitStatus()).isEqualTo(33);
    workspace.document().typeCode("t.c", "int main() { return 4; }");
    Files.writeString(main, "// theirs");
    dialogs.answers.add("Cancel");
    assertThat(workspace.fileActions().save()).isFalse();
    assertThat(main).hasContent("// theirs");
  }

  @Test
  void aScenarioThatIsSavedElsewhereStillFindsTheProgram() {
    dialogs.file = folder.resolve("s.json");
    assertThat(workspace.fileActions().saveAs()).isTrue();
    assertThat(dialogs.file).content().contains("\"s.c\"", "\"include\"");
    assertThat(exitStatus()).isEqualTo(1);
  }

  @Test
  void aLessonIsSavedWithItsProgram() {
    workspace.fileActions().open(new Lesson("cleanup", ""));
    dialogs.file = folder.resolve("mine.json");
    assertThat(workspace.fileActions().save()).isTrue();
    assertThat(folder.resolve("mine.c")).content().contains("tidy");
    assertThat(workspace.document().files()).containsExactly("mine.c");
    assertThat(workspace.document().unsaved()).isFalse();
  }

  @Test
  void afterACrashTheEditsToAProgramAreOfferedBack() throws IOException {
    workspace.document().typeCode("t.c", "#include \"n.h\"\nint main() { return N + 4; }");
    workspace.recovery().keep();
    try (Stream<Path> copies = Files.list(folder.resolve("settings/unsaved"))) {
      Files.move(
          copies.findFirst().orElseThrow(), folder.resolve("settings/unsaved/1-1.properties"));
    }
    close();
    workspace = new Workspace(folder.resolve("settings"), dialogs);
    dialogs.answers.add("Restore");
    workspace.recovery().offer();
    assertThat(exitStatus()).isEqualTo(5);
    assertThat(workspace.fileActions().save()).isTrue();
    assertThat(main).content().contains("N + 4");
  }

  @Test
  void aFileWithNoMainBecomesTheLibrary() throws IOException {
    workspace
        .fileActions()
        .open(
            Files.writeString(
                folder.resolve("lib.c"),
                "#include \"absent.h\"\nvoid Function1() {} void Function3() {}"));
    assertThat(workspace.document().review().setup().library().entryFunctions())
        .containsExactly("Function1", "Function3");
  }
}
