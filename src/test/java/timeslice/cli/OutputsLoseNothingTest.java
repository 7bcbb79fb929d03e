package timeslice.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import timeslice.homework.Homework;

/** In a call, @ stands for the test's folder. The files in released/ came from a released jar. */
class OutputsLoseNothingTest {
  private static final String EXPLORE = "explore assets/examples/lock-order.c --schedules 50";
  private static final String PROGRAM = "simulate @prog.c @util.c --input @answers.txt";

  @TempDir Path folder;

  @BeforeEach
  void writeInputs() throws IOException {
    write("jobs.csv", "name,arrival,burst\nA,0,2\nB,1,1\n");
    write(
        "prog.c",
        "#include <stdio.h>\n#include \"util.h\"\n"
            + "int main(void) { fopen(\"data.json\", \"r\"); return 0; }\n");
    write("util.c", "int util;\n");
    write("util.h", "extern int util;\n");
    write("answers.txt", "3\n");
    write("data.json", "[1]");
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private static String released(String name) throws IOException {
    try (InputStream in = Call.class.getResourceAsStream("released/" + name)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  private Call call(String words) {
    return Call.of(Stream.of(words.split(" ")).map(w -> w.replace("@", folder + "/")).toArray());
  }

  private Call assertRefused(String words, String name) throws IOException {
    byte[] before = Files.readAllBytes(folder.resolve(name));
    Call call = call(words);
    assertThat(folder.resolve(name)).hasBinaryContent(before);
    assertThat(call.status()).as(call.err()).isEqualTo(2);
    return call;
  }

  @ParameterizedTest
  @ValueSource(strings = {"prog.c", "util.c", "util.h", "answers.txt", "data.json"})
  void anInputOfAProgramIsNeverReplaced(String name) throws IOException {
    assertRefused(PROGRAM + " --trace @" + name, name);
    Call forced = assertRefused(PROGRAM + " --gantt @new.svg --force --trace @./" + name, name);
    assertThat(forced.err()).contains("an input of this run");
    assertThat(folder.resolve("new.svg")).doesNotExist();
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void anInputIsKnownThroughALink() throws IOException {
    Files.createLink(folder.resolve("hard"), folder.resolve("util.h"));
    Files.createSymbolicLink(folder.resolve("soft"), Path.of("util.h"));
    Files.createSymbolicLink(folder.resolve("here"), Path.of("."));
    for (String name : new String[] {"hard", "soft", "here/util.h"}) {
      assertRefused(PROGRAM + " --trace @" + name, "util.h");
      assertThat(assertRefused(PROGRAM + " --force --trace @" + name, "util.h").err())
          .contains("an input of this run");
    }
  }

  @Test
  void anInputIsKeptEvenIfItIsAnEarlierOutput() throws IOException {
    write("data.json", released("trace.json"));
    assertRefused(PROGRAM + " --trace @data.json", "data.json");
    Files.copy(Path.of("assets/examples/lock-order.c"), folder.resolve("lock-order.c"));
    write("saved.json", released("saved.json").replace("1:4:ade", "1:1:0"));
    assertRefused("explore @saved.json --schedules 50 --save @saved.json", "saved.json");
  }

  @ParameterizedTest
  @CsvSource({
    "simulate @s.json --until 1 --trace @function_libary.c, function_libary.c",
    "simulate @jobs.svg --gantt @jobs.svg, jobs.svg",
    "compare @jobs.svg --sweep @jobs.svg, jobs.svg",
    "worksheet --from @jobs.html @jobs.html, jobs.html"
  })
  void aLibraryOrATableIsNeverReplaced(String words, String name) throws IOException {
    write("s.json", "{\"Threads\": [{\"name\": \"a\", \"entry function\": \"F\"}]}");
    write("function_libary.c", "void F(void) {}\n");
    Files.copy(folder.resolve("jobs.csv"), folder.resolve("jobs.svg"));
    Files.copy(folder.resolve("jobs.csv"), folder.resolve("jobs.html"));
    assertRefused(words, name);
    assertThat(assertRefused(words + " --force", name).err()).contains("an input of this run");
  }

  @ParameterizedTest
  @CsvSource({
    "simulate @jobs.csv --trace, own.json, '{\"traceEvents\": []}'",
    "simulate @jobs.csv --gantt, own.svg, <svg xmlns=\"http://www.w3.org/2000/svg\"></svg>",
    "simulate @jobs.csv --gantt, own.png, not a picture",
    "compare @jobs.csv --sweep, own.svg, <svg/>",
    "worksheet --count 1, own.html, <!DOCTYPE html><html lang=\"en\"></html>",
    EXPLORE + " --save, own.json, '{\"Program\": \"a.c\", \"Schedule\": \"1:2\"}'"
  })
  void aUsersOwnFileIsRefusedBeforeTheRunUnlessForced(String command, String name, String text)
      throws IOException {
    Path file = write(name, text);
    String words = command + " @" + name;
    Call refused = assertRefused(words, name);
    assertThat(refused.out()).isEmpty();
    assertThat(refused.err()).contains(name, "--force");

    assertThat(call(words + " --force").status()).isIn(0, 3);
    assertThat(Files.size(file)).isGreaterThan(text.length());
    assertThat(call(words).status()).as("over its own output").isIn(0, 3);
    write(name, "");
    assertThat(call(words).status()).as("over an empty file").isIn(0, 3);
    assertThat(file).isNotEmptyFile();
  }

  @ParameterizedTest
  @CsvSource({
    "simulate --until 500 --trace, trace.json, '{\"display', '{\"mine\":1,\"display'",
    "simulate --until 500 --gantt, chart.svg, </svg>, <!-- mine --></svg>",
    "simulate --until 500 --gantt, sweep.svg, <text, <text id=\"mine\"",
    "worksheet --count 1, sheet.html, </body>, <p>Good luck!</p></body>",
    EXPLORE + " --save, saved.json, '\"Program\"', '/* mine */ \"Program\"'",
    EXPLORE + " --save, saved.json, 1:4:ade, 1:4"
  })
  void aReleasedOutputIsReplacedUntilItIsEdited(String command, String name, String old, String own)
      throws IOException {
    write(name, released(name).replace(old, own));
    assertRefused(command + " @" + name, name);

    Path file = write(name, released(name));
    assertThat(call(command + " @" + name).status()).isIn(0, 3);
    assertThat(Files.readString(file)).isNotEqualTo(released(name));
  }

  @Test
  void anOutputOfAnotherKindIsKeptAndNothingElseIsWritten() throws IOException {
    write("saved.json", released("saved.json"));
    assertRefused("simulate @jobs.csv --gantt @new.svg --trace @saved.json", "saved.json");
    assertThat(folder.resolve("new.svg")).doesNotExist();
  }

  @Test
  void twoOutputsCannotShareAFile() {
    Call call = call("simulate @jobs.csv --gantt @both.svg --trace @./both.svg");
    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).contains("two outputs");
    assertThat(folder.resolve("both.svg")).doesNotExist();
  }

  @Test
  void aLessonReplacesAChangedCopyOnlyWhenForced() throws IOException {
    Path own = write("lesson/lock-order.c", "mine");
    assertRefused("examples lock-order @lesson", "lesson/lock-order.c");
    assertThat(folder.resolve("lesson/lock-order.json")).doesNotExist();
    assertThat(call("examples lock-order @lesson --force").status()).isZero();
    assertThat(own).content().contains("pthread_create");
  }

  @Test
  void checkReplacesOnlyItsOwnFiles() throws IOException {
    Homework.in(folder, "hw3", "wakes-earliest");
    String name = "kept/event-priority/function_libary.c";
    write(name, "/* mine */");
    assertRefused("check @hw3 --keep @kept", name);
    assertThat(folder.resolve("kept/event-priority/init_threads.json")).doesNotExist();
    assertThat(call("check @hw3 --keep @kept --force").status()).isEqualTo(3);
    assertThat(call("check @hw3 --keep @kept").status()).isEqualTo(3);
  }

  @Test
  void aFileInPlaceOfAFolderIsNamed() throws IOException {
    Call call = call("examples race @answers.txt");
    assertThat(call.status()).isEqualTo(1);
    assertThat(call.err()).contains("answers.txt is not a folder");
    assertThat(Files.readString(folder.resolve("answers.txt"))).isEqualTo("3\n");
  }

  @Test
  void checkNeverReplacesAFileOfTheProject() throws IOException {
    Homework.in(folder, "event-priority", "wakes-earliest");
    String name = "event-priority/init_threads.json";
    assertRefused("check @event-priority --keep @", name);
    assertThat(assertRefused("check @event-priority --keep @ --force", name).err())
        .contains("an input of this run");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFailedWriteLeavesTheOldTraceWhole() throws Exception {
    Path trace = write("trace.json", released("trace.json"));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    // The limit on a file's size stands in for a full disk.
    ProcessBuilder limited =
        new ProcessBuilder(
            "sh",
            "-c",
            "ulimit -f 1; exec \"$0\" -XX:-UsePerfData timeslice.Main simulate --trace \"$1\"",
            java,
            trace.toString());
    limited.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    limited.redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.DISCARD);
    assertThat(limited.start().waitFor()).isEqualTo(1);
    assertThat(trace).hasContent(released("trace.json"));
    assertThat(folder).isDirectoryNotContaining("glob:**.tmp");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aDeviceAndAPipeAreSimplyWrittenTo() throws Exception {
    assertThat(call("simulate @prog.c --input /dev/null --trace /dev/null").status()).isZero();
    String pipe = folder.resolve("pipe").toString();
    assertThat(new ProcessBuilder("mkfifo", pipe).start().waitFor()).isZero();
    Process reader = new ProcessBuilder("cat", pipe).start();
    try {
      assertThat(call("simulate @jobs.csv --trace @pipe").status()).isZero();
      assertThat(reader.getInputStream()).asString(UTF_8).contains("traceEvents").endsWith("]}");
    } finally {
      reader.destroy();
    }
  }
}
