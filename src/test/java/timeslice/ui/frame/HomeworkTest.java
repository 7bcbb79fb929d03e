package timeslice.ui.frame;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import timeslice.homework.Homework;
import timeslice.homework.ProbeResult;
import timeslice.homework.probe.Probe;

class HomeworkTest extends WindowFixture {
  private void check(Path project) {
    dialogs.file = project;
    menu("Check my scheduler");
  }

  private List<ProbeResult> rows() {
    return lookup("#probes").<ProbeResult>queryListView().getItems();
  }

  @Test
  void aDepartureShowsBothSchedulesAndWhyAndIsGoneOnceItIsMended() throws IOException {
    Homework homework = Homework.in(folder, "hw3", "wakes-earliest");
    check(homework.folder());

    assertThat(text("#homework-status")).startsWith("2 departures found in");
    assertThat(texts("#homework")).anyMatch(text -> text.contains("no sandbox"));
    assertThat(texts("#probes")).contains("Events, priority", "departs", "pass");
    assertThat(rows()).hasSameSizeAs(Probe.all());
    assertThat(lookup("#schedules").query().getAccessibleText())
        .contains("Yours: 0 ms: f1 wakes", "The right one: 0 ms: f2 wakes");
    assertThat(text("#homework-why")).contains("f2 has priority H while f1 has M");

    // The next row is the other probe that has the same cause.
    push(KeyCode.DOWN);
    push(KeyCode.DOWN);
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
    Homework.assumeTools();
    check(folder);
    assertThat(text("#homework-error")).startsWith("It has no makefile");

    push(KeyCode.ESCAPE);
    assertThat(workspace.homework().get()).isNull();
  }

  @Test
  void cancellingEndsTheBuildAndClearsItsCopy() throws IOException {
    Homework homework = Homework.in(folder, "hw3", "");
    Path told = folder.resolve("where");
    homework.write(
        "makefile", "simulator: ; pwd > ../where; mv ../where " + told + "; sleep 1000\n");
    interact(() -> workspace.homework().set(homework.folder()));
    await(() -> Files.exists(told));
    Path copy = Path.of(Files.readString(told).strip());
    assertThat(copy).exists();

    clickWithoutWaiting("#homework-cancel");

    assertThat(text("#homework-status")).isEqualTo("The check was cancelled.");
    await(() -> !Files.exists(copy));
  }
}
