package timeslice.homework.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import timeslice.homework.probe.LibraryText;

/** What a check needs of the machine and of the folder. */
public final class Requirements {
  private static final List<String> MAKEFILES = List.of("makefile", "Makefile", "GNUmakefile");
  private static final List<String> HEADERS = List.of("os2021_thread_api.h", "function_libary.h");

  private Requirements() {}

  /** What this machine lacks, as a message; or null. */
  public static @Nullable String lacking() {
    return lacking(System.getProperty("os.name", ""), searchPath());
  }

  static @Nullable String lacking(String system, String searchPath) {
    if (!system.startsWith("Linux")) {
      return "the native engine needs Linux, with gcc and make; on Windows, run Timeslice in WSL";
    }
    List<String> missing =
        Stream.of("gcc", "make", "setsid").filter(tool -> find(tool, searchPath) == null).toList();
    String names = String.join(" ", missing);
    return missing.isEmpty()
        ? null
        : "the native engine needs "
            + String.join(" and ", missing)
            + "; on Debian or Ubuntu: sudo apt install "
            + names.replace("gcc", "gcc libc6-dev").replace("setsid", "util-linux");
  }

  static String searchPath() {
    return Objects.requireNonNullElse(System.getenv("PATH"), "/usr/bin:/bin");
  }

  private static @Nullable Path find(String tool, String searchPath) {
    return Stream.of(searchPath.split(":"))
        .map(folder -> Path.of(folder, tool))
        .filter(file -> file.isAbsolute() && Files.isExecutable(file))
        .findFirst()
        .orElse(null);
  }

  static void check(Path folder) throws NotBuilt, IOException {
    String lacking = lacking();
    if (lacking != null) {
      throw new NotBuilt(lacking);
    }
    checkFolder(folder);
  }

  /** Refuses what is not based on the course's template. */
  public static void checkFolder(Path folder) throws NotBuilt, IOException {
    if (!Files.isDirectory(folder)) {
      throw new NotBuilt(
          (Files.exists(folder) ? "this is a file" : "there is no such folder")
              + "; give the folder that has the makefile and os2021_thread_api.c");
    }
    List<String> missing = missing(folder);
    if (missing.isEmpty()) {
      return;
    }
    try (Stream<Path> children = Files.list(folder)) {
      throw new NotBuilt(
          "it has no "
              + String.join(" and no ", missing)
              + "; give a folder that is based on the course's template, where \"make simulator\""
              + " builds the scheduler"
              + children
                  .filter(child -> missing(child).isEmpty())
                  .sorted()
                  .findFirst()
                  .map(child -> ", such as " + child)
                  .orElse(""));
    }
  }

  private static List<String> missing(Path folder) {
    List<String> missing = new ArrayList<>();
    if (MAKEFILES.stream().noneMatch(name -> Files.isRegularFile(folder.resolve(name)))) {
      missing.add("makefile");
    }
    HEADERS.stream()
        .filter(name -> !Files.isRegularFile(folder.resolve(name)))
        .filter(name -> !Files.isRegularFile(folder.resolve(LibraryText.respelled(name))))
        .forEach(missing::add);
    return missing;
  }
}
