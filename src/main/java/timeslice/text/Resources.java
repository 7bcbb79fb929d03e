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
    try (InputStream in =
        requireNonNull(Resources.class.getResourceAsStream("/timeslice/" + name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
