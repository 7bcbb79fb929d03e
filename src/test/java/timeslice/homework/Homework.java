package timeslice.homework;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import timeslice.homework.build.Requirements;

/** A student's folder with the tests' own scheduler in it. */
public record Homework(Path folder, Path switches) {
  private static final List<String> FILES =
      List.of(
          "makefile",
          "simulator.c",
          "os2021_thread_api.c",
          "os2021_thread_api.h",
          "function_libary.h",
          "init_threads.json");

  /** Skips the test where the native engine cannot run. */
  public static void assumeTools() {
    String lacking = Requirements.lacking();
    assumeTrue(lacking == null, lacking);
  }

  /** The switches are words of os2021_thread_api.c. */
  public static Homework in(Path parent, String name, String switches) throws IOException {
    Path folder = Files.createDirectories(parent.resolve(name));
    // On the machine, a project reads only its own files.
    Homework homework = new Homework(folder, folder.resolve("switches"));
    for (String file : FILES) {
      try (InputStream in = Homework.class.getResourceAsStream("scheduler/" + file)) {
        Files.copy(requireNonNull(in, file), homework.folder.resolve(file));
      }
    }
    homework.turnOn(switches);
    homework.write(
        "switches.h",
        "#define SWITCHES \""
            + homework.switches.toRealPath().toString().replace("\\", "\\\\").replace("\"", "\\\"")
            + "\"\n");

    return homework;
  }

  public void turnOn(String words) throws IOException {
    Files.writeString(switches, words);
  }

  public void write(String file, String text) throws IOException {
    Files.writeString(folder.resolve(file), text);
  }
}
