package timeslice.ui.platform;

import java.io.File;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;

/** Where the program is, and where its user's files are. */
public final class Folders {
  private Folders() {}

  /** The jar, or the folder of classes. */
  static Path program() {
    try {
      URL location = Folders.class.getProtectionDomain().getCodeSource().getLocation();
      // Through File, which also takes Java's spelling of a Windows network share.
      return new File(location.toURI().getSchemeSpecificPart()).toPath();
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Where a file dialog opens while the scenario has no file. */
  public static Path forNewFiles() {
    return forNewFiles(
        Path.of("").toAbsolutePath(), program(), Path.of(System.getProperty("user.home")));
  }

  /** A desktop menu starts a program in its install folder or the root, so avoid those. */
  static Path forNewFiles(Path current, Path program, Path home) {
    if (!program.startsWith(current) && Files.isWritable(current)) {
      return current;
    }
    Path documents = home.resolve("Documents");
    return Files.isDirectory(documents) ? documents : home;
  }
}
