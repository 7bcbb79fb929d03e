package timeslice.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Reads text files from the jar. */
public final class Resources {
  private Resources() {}

  /** The path is relative to the folder timeslice. */
  public static String text(String name) {
    // Class.getResource would first search every module of the JDK, at each start.
    try (InputStream in = Resources.class.getModule().getResourceAsStream("timeslice/" + name)) {
      return new String(requireNonNull(in, name).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
