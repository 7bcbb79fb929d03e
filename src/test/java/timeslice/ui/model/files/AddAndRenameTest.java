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
import timeslice.ui.model.OnFxThread;
import timeslice.ui.model.ScriptedDialogs;
import timeslice.ui.model.Workspace;
import timeslice.ui.model.document.Document;
import timeslice.ui.model.document.FileEdits;

class AddAndRenameTest {
  @RegisterExtension static final OnFxThread FX = new OnFxThread();

  @TempDir Path folder;
  @TempDir Path settings;
  private final ScriptedDialogs dialogs = new ScriptedDialogs();
  private Workspace workspace;
  private Document document;
  private FileEdits edits;

  @BeforeEach
  void open() throws IOException {
    Files.writeString(folder.resolve("n.h"), "#define N 1\r\n");
    start();
    workspace
        .fileActions()
        .open(
            Files.writeString(
                folder.resolve("t.c"), "#include \"n.h\"\nint main() { return N; }\n"));
  }

  private void start() {
    workspace = new Workspace(settings, dialogs);
    document = workspace.document();
    edits = new FileEdits(document);
  }

  @AfterEach
  void close() {
    workspace.player().halt();
    workspace.background().cancelAll();
    workspace.recovery().forget();
    assertThat(dialogs.answers).isEmpty();
  }

  private List<String> saved() {
    assertThat(workspace.fileActions().save()).isTrue();
    assertThat(document.unsaved()).isFalse();
    assertThat(document.review().obstacle()).isEmpty();
    return onDisk();
  }

  private List<String> onDisk() {
    return Document.listed(folder).stream().map(path -> path.getFileName().toString()).toList();
  }

  @Test
  void anAddedFileIsWrittenOnlyBySaving() {
    edits.add("more.c");
    edits.add("more.h");
    document.typeCode("more.c", "int more;\n");
    assertThat(onDisk()).containsExactly("n.h", "t.c");
    assertThat(saved()).containsExactly("more.c", "more.h", "n.h", "t.c", "t.json");
    assertThat(folder.resolve("more.c")).hasContent("int more;\n");
  }

  @Test
  void aRenamingIsSavedAndUndoneWithItsIncludes() {
    edits.rename("n.h", "limit.h");
    edits.rename("t.c", "u.c");
    assertThat(saved()).containsExactly("limit.h", "u.c");
    assertThat(folder.resolve("limit.h")).content().isEqualTo("#define N 1\r\n");
    assertThat(folder.resolve("u.c")).content().startsWith("#include \"limit.h\"");
    document.undo();
    document.undo();
    assertThat(saved()).containsExactly("n.h", "t.c");
    document.redo();
    assertThat(saved()).containsExactly("limit.h", "t.c");
  }

  @Test
  void anOldFileThatAnotherProgramChangedIsKept() throws IOException {
    edits.rename("n.h", "limit.h");
    Files.writeString(folder.resolve("n.h"), "theirs");
    assertThat(saved()).containsExactly("limit.h", "n.h", "t.c");
  }

  @Test
  void aNameThatIsTakenOrWrongIsRefused() throws IOException {
    Files.writeString(folder.resolve("other.c"), "theirs");
    assertThat(
            List.of(
                edits.add("other.c"),
                edits.add("T.c"),
                edits.add("../x.c"),
                edits.add("x"),
                edits.rename("t.c", "other.c"),
                edits.rename("t.c", "t.h")))
        .noneMatch(result -> result.refusal().isEmpty());
    assertThat(document.unsaved()).isFalse();
  }

  @Test
  void aNewProgramKeepsItsFilesAndItsHistoryThroughItsFirstSave() {
    workspace.fileActions().createProgram();
    edits.add("a.h");
    edits.add("a.c");
    document.typeCode("a.c", "int a;\n");
    edits.rename("a.c", "b.c");
    dialogs.file = folder.resolve("new.c");
    assertThat(saved()).containsExactly("a.h", "b.c", "n.h", "new.c", "new.json", "t.c");
    document.undo();
    assertThat(document.code("a.c")).isEqualTo("int a;\n");
    assertThat(saved()).containsExactly("a.c", "a.h", "n.h", "new.c", "new.json", "t.c");
  }

  @Test
  void bothComeBackAfterACrash() throws IOException {
    edits.rename("t.c", "u.c");
    edits.rename("n.h", "limit.h");
    edits.add("more.c");
    document.typeCode("more.c", "int more;\n");
    workspace.recovery().keep();
    try (Stream<Path> files = Files.walk(settings)) {
      Path copy =
          files
              .filter(file -> file.getFileName().toString().matches("\\d+-\\d+.properties"))
              .findFirst()
              .orElseThrow();
      Files.move(copy, copy.resolveSibling("999999999-1.properties"));
    }
    close();
    start();
    dialogs.answers.add("Restore");
    workspace.recovery().offer();
    assertThat(document.files()).containsExactlyInAnyOrder("u.c", "limit.h", "more.c");
    assertThat(saved()).containsExactly("limit.h", "more.c", "u.c", "u.json");
    assertThat(folder.resolve("more.c")).hasContent("int more;\n");
  }
}
