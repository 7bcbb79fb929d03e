package timeslice.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RealProcessTest {
  private Process process;
  private BufferedReader output;

  private void start(String... arguments) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path")));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().remove("DISPLAY");
    process = builder.start();
    output = process.inputReader(UTF_8);
  }

  @AfterEach
  void stop() throws InterruptedException {
    // Windows cannot delete the files of a process that is still ending.
    process.destroyForcibly().waitFor();
  }

  private String awaitLine(String start) {
    return output.lines().filter(line -> line.startsWith(start)).findFirst().orElseThrow();
  }

  private long awaitReport() {
    String heading = awaitLine("Report at");
    assertThat(heading).matches("Report at [\\d,]+ ms");
    return Long.parseLong(heading.replaceAll("\\D", ""));
  }

  @Test
  @org.junit.jupiter.api.condition.DisabledOnOs(org.junit.jupiter.api.condition.OS.WINDOWS)
  void sigtstpAndEnterPrintTheReportAndTheRunGoesOn() throws Exception {
    start("timeslice.Main", "run");
    awaitLine("f3 wants to wait");
    assertThat(new ProcessBuilder("sh", "-c", "kill -TSTP " + process.pid()).start().waitFor())
        .isZero();
    long first = awaitReport();
    assertThat(awaitLine("2 ")).contains("f3", "WAITING");

    long later = first;
    while (later == first) {
      process.getOutputStream().write('\n');
      process.getOutputStream().flush();
      later = awaitReport();
    }
    assertThat(later).isGreaterThan(first);
  }

  @Test
  void simulateLoadsNoJavaFx() throws Exception {
    start("-verbose:class", "timeslice.Main", "simulate", "--until", "100");
    assertThat(output.lines().toList())
        .anyMatch(line -> line.contains("timeslice.kernel.Kernel "))
        .noneMatch(line -> line.contains("] javafx."));
  }

  @Test
  void theManualsJavaExampleCompilesAndPrintsWhatTheManualSays(@TempDir Path folder)
      throws Exception {
    Matcher blocks =
        Pattern.compile("(?s)```java\n(.*?)```.*?```text\n(.*?)```")
            .matcher(Files.readString(Path.of("docs/java-api.md")));
    assertThat(blocks.find()).isTrue();
    start(Files.writeString(folder.resolve("Example.java"), blocks.group(1)).toString());
    assertThat(output.lines().toList()).isEqualTo(blocks.group(2).lines().toList());
  }
}
