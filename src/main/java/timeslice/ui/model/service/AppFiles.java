package timeslice.ui.model.service;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import timeslice.scenario.file.FileBytes;
import timeslice.scenario.file.SafeSave;

/** The window's own small files. Trouble with one of them must never stop the user. */
public final class AppFiles {
  private AppFiles() {}

  /** Empty if the file is missing or damaged. */
  public static Properties read(Path file) {
    Properties properties = new Properties();
    if (!FileBytes.existsAt(file)) {
      return properties;
    }
    try (InputStream in = Files.newInputStream(file)) {
      properties.load(in);
      return properties;
    } catch (IOException | IllegalArgumentException e) {
      return new Properties();
    }
  }

  public static void write(Path file, Properties properties) {
    properties.setProperty("format", "1");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      properties.store(bytes, "Timeslice");
      Files.createDirectories(file.getParent());
      SafeSave.write(file, bytes.toByteArray());
    } catch (IOException e) {
      // The window works without it.
    }
  }

  public static void delete(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      // At worst it is offered once more.
    }
  }
}
