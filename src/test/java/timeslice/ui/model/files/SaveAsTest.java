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
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import timeslice.scenario.Draft;
import timeslice.setting.Key;
import timeslice.simulation.Progress;
import timeslice.simulation.Simulation;
import timeslice.simulation.load.Lesson;
import timeslice.ui.model.OnFxThread;
import timeslice.ui.model.ScriptedDialogs;
import timeslice.ui.model.Workspace;
import timeslice.ui.model.document.Document;

/** Naming and copying work, and keeping what has no name yet. */
class SaveAsTest {
  @RegisterExtension static final OnFxThread FX = new OnFxThread();

  private static final String ONE = "int main() { return 1; }\n";
  private static final String TWO = "int main() { return 2; }\n";

  @TempDir Path folder;
  private final ScriptedDialogs dialogs = new ScriptedDialogs();
  private Workspace workspace;
  private Document document;
  private FileActions fileActions;

  @BeforeEach
  void start() {
    workspace = new Workspace(folder.resolve("settings"), dialogs);
    document = workspace.document();
    fileActions = workspace.fileActions();
  }

  @AfterEach
  void close() {
    workspace.player().halt();
    workspace.background().cancelAll();
    workspace.recovery().forget();
    assertThat(dialogs.answers).isEmpty();
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private boolean saveAs(String name, String... answers) throws IOException {
    dialogs.file = folder.resolve(name);
    Files.createDirectories(dialogs.file.getParent());
    dialogs.answers.addAll(List.of(answers));
    return fileActions.saveAs();
  }

  private int exitStatus() {
    Simulation run = new Simulation(document.review().setup());
    run.runToEnd(Progress.NONE);
    return run.code().exitStatus();
  }

  private int reopened(String name) {
    close();
    start();
    fileActions.open(folder.resolve(name));
    return exitStatus();
  }

  private void giveArguments() {
    document.edit(document.draft().withWords(Key.ARGUMENTS, List.of("a", "b")));
  }

  @ParameterizedTest
  @CsvSource({"main.c,main.c", "buffer.c,buffer.c", "B.C,B.C", "b,b.c", "v1.2,v1.2.c", "b.h,b.h.c"})
  void aNewProgramIsOneCFile(String typed, String name) throws IOException {
    fileActions.createProgram();
    document.typeCode("main.c", TWO);
    assertThat(saveAs("lab/" + typed)).isTrue();
    assertThat(folder.resolve("lab").toFile().list()).containsExactly(name);
    assertThat(dialogs.proposed).isEqualTo("main.c");
    assertThat(document.name()).isEqualTo(name);
    assertThat(document.unsaved()).isFalse();
    assertThat(reopened("lab/" + name)).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"lab/v2.json", "lab/v2.c", "other/v2.c"})
  void theOriginalOutlastsSaveAsAndThenUndoAndSave(String name) throws IOException {
    Path original = write("lab/main.c", ONE);
    fileActions.open(original);
    document.typeCode("main.c", TWO);
    assertThat(saveAs(name)).isTrue();
    assertThat(original).hasContent(ONE);
    Path copy = dialogs.file.resolveSibling("v2.c");
    assertThat(copy).hasContent(TWO);
    document.undo();
    assertThat(document.code("v2.c")).isEqualTo(ONE);
    document.typeCode("v2.c", "int main() { return 3; }");
    assertThat(fileActions.save()).isTrue();
    assertThat(original).hasContent(ONE);
    assertThat(reopened(name)).isEqualTo(3);
  }

  @Test
  void settingsGoIntoAScenarioBesideTheProgramAndTheUserIsTold() throws IOException {
    fileActions.open(write("main.c", "int main(int argc, char **argv) { return argc; }"));
    giveArguments();
    assertThat(fileActions.save()).isTrue();
    assertThat(workspace.messages().note().get()).contains("arguments", "main.json");
    assertThat(reopened("main.json")).isEqualTo(3);
    assertThat(reopened("main.c")).isEqualTo(1);
    assertThat(workspace.messages().note().get()).contains("main.json");
    giveArguments();
    dialogs.answers.add("Keep both");
    assertThat(fileActions.save()).isTrue();
    assertThat(reopened("main_2.json")).isEqualTo(3);
  }

  @Test
  void aFileThatTheChooserDidNotShowIsAskedAboutBeforeAnythingIsWritten() throws IOException {
    Path theirs = write("b.json", "theirs");
    fileActions.createProgram();
    giveArguments();
    assertThat(saveAs("b.c", "Cancel")).isFalse();
    assertThat(dialogs.asked).singleElement().asString().contains("b.json");
    assertThat(theirs).hasContent("theirs");
    assertThat(folder.resolve("b.c")).doesNotExist();
  }

  private void openSeveralFiles(String header) throws IOException {
    write("lab/include/n.h", "#define N 1\n");
    write("lab/src/data.txt", "\1");
    write("lab/src/util.h", "int f(void);\n");
    write("lab/src/util.c", "#include \"" + header + "\"\nint f(void) { return N; }\n");
    write(
        "lab/src/main.c",
        """
        #include <stdio.h>
        #include "util.h"
        int main() { return f() + fgetc(fopen("data.txt", "r")); }
        """);
    fileActions.open(
        write(
            "lab/s.json",
            "{\"Program\": [\"src/util.c\", \"src/main.c\"], \"Include\": [\"include\"]}"));
  }

  @Test
  void aHeaderThatMustLieOutsideTheChosenFolderIsAskedAbout() throws IOException {
    write("lab/n.h", "#define N 4\n");
    fileActions.open(write("lab/src/main.c", "#include \"../n.h\"\nint main() { return N; }"));
    assertThat(saveAs("far/away/v2.c", "Cancel")).isFalse();
    assertThat(folder.resolve("far/n.h")).doesNotExist();
    assertThat(saveAs("far/away/v2.c", "Save there")).isTrue();
    assertThat(reopened("far/away/v2.c")).isEqualTo(4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"n.h", "../include/n.h"})
  void aCopyInAnotherFolderRunsWithoutTheOriginal(String header) throws IOException {
    openSeveralFiles(header);
    document.typeCode("include/n.h", "#define N 6\n");
    assertThat(saveAs("far/away/v2.c")).isTrue();
    assertThat(folder.resolve("lab/include/n.h")).hasContent("#define N 1");
    Files.move(folder.resolve("lab"), folder.resolve("gone"));
    assertThat(reopened("far/away/v2.json")).isEqualTo(7);
  }

  @Test
  void aProgramWithAMistakeTakesItsHeadersAlongToo() throws IOException {
    write("lab/n.h", "#define N 1\n");
    fileActions.open(write("lab/main.c", "#include \"n.h\"\nint main() { return N }"));
    assertThat(saveAs("other/main.c")).isTrue();
    assertThat(folder.resolve("other/n.h")).hasContent("#define N 1");
  }

  @Test
  void aCopyInTheSameFolderAsksBeforeItChangesAFileThatItShares() throws IOException {
    openSeveralFiles("n.h");
    document.typeCode("include/n.h", "#define N 6\n");
    assertThat(saveAs("lab/src/util.c")).as("the name of another of its files").isFalse();
    assertThat(saveAs("lab/src/v2.c", "Cancel")).isFalse();
    assertThat(dialogs.asked).singleElement().asString().contains("n.h");
    assertThat(folder.resolve("lab/include/n.h")).hasContent("#define N 1");
    assertThat(saveAs("lab/src/v2.c", "Replace")).isTrue();
    assertThat(reopened("lab/src/v2.json")).isEqualTo(7);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.c", "A.C", "a.h"})
  void aScenarioIsNeverSavedUnderTheNameOfCode(String name) throws IOException {
    Path code = write(name, ONE);
    assertThat(saveAs(name)).isFalse();
    assertThat(code).hasContent(ONE);
    assertThat(workspace.messages().error().get()).contains(name, ".json");
  }

  @Test
  void anEditedLibraryIsCopiedAndItsOriginalStays() throws IOException {
    Path library = write("function_libary.c", "void f() {}");
    fileActions.open(write("s.json", "[{\"name\": \"a\", \"entry function\": \"f\"}]"));
    document.typeCode("void f() { /* mine */ }");
    assertThat(saveAs("v2.json")).isTrue();
    assertThat(library).hasContent("void f() {}");
    fileActions.open(dialogs.file);
    assertThat(document.code()).contains("mine");
  }

  @Test
  void saveBringsBackAFileThatWasDeleted() throws IOException {
    Path main = write("main.c", ONE);
    fileActions.open(main);
    Files.delete(main);
    assertThat(fileActions.save()).isTrue();
    assertThat(main).hasContent(ONE);
  }

  @Test
  void aProgramThatNeverHadANameIsRestoredAfterACrashAndSavedAsC() throws IOException {
    fileActions.createProgram();
    document.typeCode("main.c", "int main(int argc, char **argv) { return argc; }");
    giveArguments();
    workspace.recovery().keep();
    try (Stream<Path> copies = Files.list(folder.resolve("settings/unsaved"))) {
      Path copy = copies.findFirst().orElseThrow();
      Files.move(copy, copy.resolveSibling("1-1.properties"));
    }
    close();
    start();
    dialogs.answers.add("Restore");
    workspace.recovery().offer();
    assertThat(saveAs("main.c")).isTrue();
    assertThat(reopened("main.json")).isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "buffer.c"})
  void newCodeThatTheFormNoLongerNamesIsNotWrittenUnderANameThatNobodyPicked(String program)
      throws IOException {
    fileActions.createProgram();
    document.typeCode("main.c", TWO);
    document.edit(document.draft().withTop(document.draft().top().with(Key.PROGRAM, program)));
    assertThat(saveAs("lab/b.json")).isFalse();
    assertThat(workspace.messages().error().get()).contains("main.c");
    assertThat(folder.resolve("lab")).isEmptyDirectory();
  }

  private void changeLesson(String id) {
    fileActions.open(new Lesson(id, ""));
    String file = document.files().get(0);
    document.typeCode(file, document.code(file) + "// my " + id + "\n");
  }

  @Test
  void changedLessonsAreKeptAfterLeavingAndAfterQuittingUntilTheyAreSaved() throws IOException {
    changeLesson("race");
    changeLesson("cleanup");
    assertThat(fileActions.mayDiscard()).isTrue();
    close();
    start();
    for (String id : List.of("cleanup", "race")) {
      assertThat(fileActions.changedLessons()).isNotEmpty();
      fileActions.reopenChangedLesson();
      assertThat(document.code(document.files().get(0))).endsWith("// my " + id + "\n");
      assertThat(saveAs(id + ".json")).isTrue();
    }
    close();
    start();
    assertThat(fileActions.changedLessons()).isEmpty();
  }

  @Test
  void aChangedLessonThatCannotBeKeptIsAskedAbout() throws IOException {
    write("settings/unsaved", "not a folder");
    changeLesson("race");
    dialogs.answers.add("Cancel");
    fileActions.create("Untitled", Draft.example());
    assertThat(document.code()).contains("my race");
  }
}
