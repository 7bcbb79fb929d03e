package timeslice.scenario;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import timeslice.scenario.file.FileBytes;
import timeslice.setting.Key;
import timeslice.text.Text;

/** Finds the C file that goes with a scenario. */
public final class Libraries {
  /** The first is the course's own spelling. */
  private static final List<String> LIBRARIES = List.of("function_libary.c", "function_library.c");

  private Libraries() {}

  /**
   * The C files beside a scenario whose C threads get the built-in library, likeliest first. A C
   * file that is named after another scenario is left out.
   */
  public static List<Path> others(Draft draft, @Nullable Path scenarioFile) {
    if (scenarioFile == null || !draft.hasCThreads() || of(draft, scenarioFile) != null) {
      return List.of();
    }
    Path own = scenarioFile.toAbsolutePath();
    List<Path> found = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(own.resolveSibling(""), "*.c")) {
      for (Path file : files) {
        Path namesake =
            file.resolveSibling(String.valueOf(file.getFileName()).replaceFirst("c$", "json"));
        if (FileBytes.existsAt(file) && (namesake.equals(own) || !Files.exists(namesake))) {
          found.add(file);
        }
      }
    } catch (IOException | RuntimeException e) {
      // A folder that cannot be listed has nothing to offer.
    }
    found.sort(
        Comparator.comparing((Path file) -> !String.valueOf(file.getFileName()).contains("lib"))
            .thenComparing(Comparator.naturalOrder()));
    return found;
  }

  /**
   * The C file that a scenario uses, or null for the built-in library. A file that the scenario
   * names is returned whether or not it exists.
   *
   * @param scenarioFile null for a scenario that has not been saved
   */
  public static @Nullable Path of(Draft draft, @Nullable Path scenarioFile) {
    String named = Text.trim(draft.top().get(Key.LIBRARY)).replace('\\', '/');
    if (!named.isEmpty()) {
      return beside(scenarioFile == null ? Path.of("") : scenarioFile, named);
    }
    if (scenarioFile != null) {
      for (String name : LIBRARIES) {
        Path library = scenarioFile.resolveSibling(name);
        if (FileBytes.existsAt(library)) {
          return library;
        }
      }
    }
    return null;
  }

  /** Resolves a name relative to another file. */
  public static Path beside(Path file, String name) {
    try {
      return file.resolveSibling(name);
    } catch (InvalidPathException e) {
      return oddlyNamed(file, name);
    }
  }

  /** Under the C locale Java can spell only ASCII paths, except by way of a URI. */
  private static Path oddlyNamed(Path file, String name) {
    try {
      String folder = file.resolveSibling(".").toUri().toString();
      String escaped = new URI(null, null, "./" + name, null).toASCIIString();
      return Path.of(new URI((name.startsWith("/") ? "file:///" : folder) + escaped)).normalize();
    } catch (URISyntaxException | RuntimeException e) {
      // No file can have this name, so one that looks like it will do for the message.
      return file.resolveSibling(name.replaceAll("[^\\w./-]", "_"));
    }
  }

  /** The name by which a scenario finds a file: relative, unless that is on another drive. */
  public static String nameFrom(Path scenario, Path file) {
    Path folder = scenario.toAbsolutePath().normalize().resolveSibling("");
    Path target = file.toAbsolutePath().normalize();
    String name =
        (Objects.equals(folder.getRoot(), target.getRoot()) ? folder.relativize(target) : target)
            .toString();
    return name.isEmpty() ? "." : name.replace(file.getFileSystem().getSeparator(), "/");
  }
}
