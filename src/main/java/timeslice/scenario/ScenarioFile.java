package timeslice.scenario;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns a scenario file into a draft, and a draft into the text to save. */
public final class ScenarioFile {
  /** The first is the course's own spelling. */
  private static final List<String> LIBRARIES = List.of("function_libary.c", "function_library.c");

  /**
   * A file that was read.
   *
   * @param hasComments whether it has comments, which saving would drop
   */
  public record Parsed(Draft draft, boolean hasComments) {}

  private ScenarioFile() {}

  /** Reads a file, pipe or device. Wrong values are no reason to throw: they stay in the draft. */
  public static Parsed read(Path path) throws BadFile {
    String fileName = path.toString();
    try {
      byte[] bytes = InputFile.read(path, FileLimits.SCENARIO_MEGABYTES);
      Unicode encoding = Unicode.of(bytes);
      if (!encoding.isUtf8()) {
        bytes = encoding.decode(fileName, bytes).getBytes(StandardCharsets.UTF_8);
      }
      return parseUtf8(fileName, bytes);
    } catch (OutOfMemoryError e) {
      // Some files within every limit still swell in memory. All that was built is garbage now.
      throw new BadFile(fileName, Place.START, "the file is too big for the memory that Java has");
    }
  }

  /** Reads text as {@link #read} reads a file. The name is only for messages. */
  public static Parsed parse(String fileName, String text) throws BadFile {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    InputFile.requireWithin(fileName, bytes.length, FileLimits.SCENARIO_MEGABYTES);
    return parseUtf8(fileName, bytes);
  }

  private static Parsed parseUtf8(String fileName, byte[] bytes) throws BadFile {
    JsonScanner json = new JsonScanner(fileName, new Cursor(bytes));
    return new Parsed(new DraftReader(json).read(), json.sawComment());
  }

  /** The JSON text to save. Unknown keys and wrong values are kept; comments are not. */
  public static String format(Draft draft) {
    return DraftWriter.write(draft);
  }

  /**
   * The C file that a scenario uses, or null for the built-in library. A file that the scenario
   * names is returned whether or not it exists.
   *
   * @param scenarioFile null for a scenario that has not been saved
   */
  public static @Nullable Path libraryOf(Draft draft, @Nullable Path scenarioFile) {
    String named = Text.trim(draft.top().get(Key.LIBRARY)).replace('\\', '/');
    if (!named.isEmpty()) {
      return beside(scenarioFile == null ? Path.of("") : scenarioFile, named);
    }
    if (scenarioFile != null) {
      for (String name : LIBRARIES) {
        Path library = scenarioFile.resolveSibling(name);
        if (Files.isRegularFile(library)) {
          return library;
        }
      }
    }
    return null;
  }

  private static Path beside(Path file, String name) {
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
}
