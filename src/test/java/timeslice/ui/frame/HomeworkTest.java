package timeslice.ui.frame;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import timeslice.homework.Homework;
import timeslice.homework.probe.Probe;
import timeslice.ui.model.document.Document;

class HomeworkTest extends WindowFixture {
  private static final String API = "os2021_thread_api.c";

  private void check(Path project) {
    dialogs.file = project;
    menu("Check my scheduler");
  }

  private int rows() {
    return lookup("#probes").queryListView().getItems().size();
  }

  private void press(String id) {
    interact(lookup(id).queryButton()::fire);
    settle();
  }

  private void choose(String word) {
    ListView<Object> list = lookup("#probes").queryListView();
    Object row =
        list.getItems().stream()
            .filter(each -> each.toString().contains("word=" + word + ","))
            .findFirst()
            .orElseThrow();
    interact(() -> list.getSelectionModel().select(row));
  }

  private void type(String old, String replacement) {
    Document document = workspace.document();
    assertThat(document.code(API)).contains(old);
    interact(() -> document.typeCode(API, document.code(API).replace(old, replacement)));
    settle();
  }

  /** The line at which the program stands on the timeline. */
  private String standsAt() {
    return String.valueOf(workspace.lineOf(workspace.player().present().thread(1)));
  }

  @Test
  void aProbeOpensAtItsLineAndAnUnsavedEditMendsItWithNothingOfTheProbeSaved() throws IOException {
    Homework homework = Homework.in(folder, "hw3", "wakes-earliest");
    String library = "void Function1(void) { for (;;) {} }\n";
    homework.write("function_libary.c", library);
    Path threads = homework.folder().resolve("init_threads.json");
    String before = Files.readString(threads);
    interact(() -> window.openDropped(List.of(homework.folder())));
    settle();
    press(inView("#project-check") ? "#project-check" : "#offer-check");
    String place = text("#homework-place");
    assertThat(text("#homework-line")).contains("context(");

    press("#homework-open");
    assertThat(text("#probe-title")).contains("event-priority");
    assertThat(standsAt()).isEqualTo(place);
    menu("Back one line");
    assertThat(standsAt()).startsWith(API).isNotEqualTo(place);
    assertThat(workspace.document().code("function_libary.c")).contains("probe_say");
    interact(() -> workspace.document().typeCode("function_libary.c", "lost"));
    assertThat(workspace.document().unsaved()).isFalse();

    type("\"wakes-earliest\"", "\"never\"");
    assertThat(text("#probe-check")).isEqualTo("Check again");
    press("#probe-check");
    assertThat(text("#homework-status")).startsWith("No departure found in");
    assertThat(text("#homework-engine")).contains("with your unsaved edits");
    assertThat(homework.folder().resolve(API)).content().contains("wakes-earliest");

    choose("hazard");
    place = text("#homework-place");
    press("#homework-open");
    assertThat(standsAt()).isEqualTo(place);
    menu("Save");
    assertThat(homework.folder().resolve(API)).content().doesNotContain("\"wakes-earliest\"");
    assertThat(homework.folder().resolve("function_libary.c")).hasContent(library);
    assertThat(threads).hasContent(before);
    press("#probe-leave");
    assertThat(workspace.document().code("function_libary.c")).isEqualTo(library);
  }

  @Test
  void aZipIsCheckedAndItsMemoryErrorOpensInAnUnpackedCopy() throws IOException {
    Path project = Homework.in(folder, "hw3", "real-clock").folder();
    String bug = "{ char *gone = malloc(1); free(gone); *gone = 1; }";
    Files.writeString(
        project.resolve("simulator.c"),
        "#include <stdlib.h>\n"
            + Files.readString(project.resolve("simulator.c"))
                .replaceFirst("\\{", "{\n" + bug + "\n"));
    // The unpacked copy has to find its switches too.
    Files.writeString(project.resolve("switches.h"), "#define SWITCHES \"switches\"\n");
    Path zip = folder.resolve("carol.zip");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
      for (Path file : Document.listed(project)) {
        out.putNextEntry(new ZipEntry("os/hw3/" + file.getFileName()));
        Files.copy(file, out);
      }
    }
    interact(() -> window.openDropped(List.of(zip)));
    settle();
    assertThat(text("#homework-status")).contains("skipped");
    choose("skipped");
    assertThat(texts("#finding")).noneMatch(text -> text.contains("followed the rule"));
    choose("memory error");
    assertThat(text("#homework-line")).isEqualTo(bug);
    String place = text("#homework-place");

    dialogs.file = folder;
    press("#homework-open");
    assertThat(workspace.solution()).isEqualTo(folder.resolve("carol"));
    assertThat(standsAt()).isEqualTo(place);
  }

  @Test
  void aDepartureShowsBothSchedulesAndWhyAndIsGoneOnceItIsMended() throws IOException {
    Homework homework = Homework.in(folder, "hw3", "wakes-earliest");
    check(folder);

    assertThat(text("#homework-status")).startsWith("2 departures found in");
    assertThat(texts("#homework")).noneMatch(text -> text.contains("sandbox"));
    assertThat(text("#homework-engine")).contains("C machine");
    assertThat(texts("#probes")).contains("Events, priority", "departs");
    assertThat(rows()).isGreaterThanOrEqualTo(Probe.all().size());
    assertThat(lookup("#schedules").query().getAccessibleText())
        .contains("Yours: 0 ms: f1 wakes", "The right one: 0 ms: f2 wakes");
    assertThat(text("#homework-why")).contains("f2 has priority H while f1 has M");

    choose("pass");
    assertThat(texts("#finding")).contains("Timer: pass");
    assertThat(lookup("#schedules").queryAll()).isEmpty();

    dialogs.file = folder.resolve("kept");
    interact(lookup("#homework-keep").queryButton()::fire);
    assertThat(dialogs.file.resolve("event-priority/function_libary.c")).exists();

    homework.turnOn("");
    interact(lookup("#homework-again").queryButton()::fire);
    settle();
    assertThat(text("#homework-status")).startsWith("No departure found in");
  }

  @Test
  void aFolderThatIsNoProjectSaysWhatIsNeededAndEscapeLeaves() {
    check(folder);
    assertThat(text("#homework-error")).startsWith("It has no makefile");

    push(KeyCode.ESCAPE);
    assertThat(workspace.homework().get()).isNull();
  }

  @Test
  void aMakefileRunsOnlyAfterAQuestionAndCancellingEndsIt() throws IOException {
    Homework homework = Homework.in(folder, "hw3", "");
    Path told = folder.resolve("where");
    homework.write(
        "makefile", "simulator: ; pwd > ../where; mv ../where " + told + "; sleep 1000\n");
    homework.write("simulator.c", "not C");
    check(homework.folder());
    assertThat(text("#homework-error")).contains("cannot compile", "simulator.c:1");
    dialogs.answers.add("Cancel");
    press("#homework-native");
    assertThat(dialogs.asked).containsExactly("Run this project's makefile?");
    assertThat(told).doesNotExist();

    Homework.assumeTools();
    dialogs.answers.add("Run it");
    interact(lookup("#homework-native").queryButton()::fire);
    await(() -> Files.exists(told));
    Path copy = Path.of(Files.readString(told).strip());
    assertThat(copy).exists();

    clickWithoutWaiting("#homework-cancel");

    assertThat(text("#homework-status")).isEqualTo("The check was cancelled.");
    await(() -> !Files.exists(copy));
  }
}
