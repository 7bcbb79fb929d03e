package timeslice.ui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.glass.ui.monocle.MonoclePlatformFactory;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Starts a copy of the built jar, with Monocle standing in for the screen. */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class StartIT {
  @TempDir Path folder;
  private Process process;

  private void start(String... arguments) throws Exception {
    Path jar = Files.copy(JarIT.JAR, folder.resolve("a copy+.jar"));
    Path monocle =
        Path.of(
            MonoclePlatformFactory.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Dglass.platform=Monocle",
                "-Dmonocle.platform=Headless",
                "-Dprism.order=sw",
                "-Dprism.verbose=true",
                "-Djava.io.tmpdir=" + Files.createDirectory(folder.resolve("temporary")),
                "-cp",
                jar + File.pathSeparator + monocle,
                "timeslice.Main"));
    command.addAll(List.of(arguments));
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().put("DISPLAY", "unused");
    builder.environment().put("XDG_CONFIG_HOME", folder.resolve("settings").toString());
    builder.environment().put("XDG_CACHE_HOME", folder.resolve("cache").toString());
    builder.environment().put("LOCALAPPDATA", folder.resolve("cache").toString());
    process = builder.start();
  }

  @AfterEach
  void stop() throws InterruptedException {
    process.destroyForcibly().waitFor();
  }

  private String awaitLine(String part) {
    return process
        .inputReader(UTF_8)
        .lines()
        .filter(line -> line.contains(part))
        .findFirst()
        .orElseThrow();
  }

  /** JavaFX says this only once it has loaded a native library. */
  private void awaitGraphics() {
    awaitLine("Initialized prism pipeline");
  }

  @Test
  void theWindowRepaintsWholeFrames() throws Exception {
    start();
    assertThat(awaitLine("dirty region optimizations")).startsWith("Not using");
  }

  @Test
  void theWindowUnpacksItsLibrariesIntoTheCache() throws Exception {
    start();
    awaitGraphics();
    assertThat(folder.resolve("cache/timeslice"))
        .isDirectoryRecursivelyContaining("glob:**prism_sw*");
  }

  @Test
  void theWindowStartsWithoutACache() throws Exception {
    Files.createFile(folder.resolve("cache"));
    start();
    awaitGraphics();
    assertThat(folder.resolve("temporary")).isDirectoryRecursivelyContaining("glob:**prism_sw*");
  }

  @Test
  void simulateUnpacksNothing() throws Exception {
    start("simulate", "--until", "100");
    assertThat(process.inputReader(UTF_8).lines()).contains("Report at 100 ms");
    assertThat(folder.resolve("cache")).doesNotExist();
    assertThat(folder.resolve("temporary")).isEmptyDirectory();
  }
}
