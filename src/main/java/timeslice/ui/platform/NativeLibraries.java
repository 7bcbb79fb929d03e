package timeslice.ui.platform;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import timeslice.scenario.file.SafeSave;

/** Takes this platform's share of JavaFX's native libraries out of the jar, for JavaFX to load. */
public final class NativeLibraries {
  private NativeLibraries() {}

  /** Must come before JavaFX starts. Outside the jar, JavaFX finds the libraries in its own. */
  public static void install(HostPlatform host) throws IOException {
    String platform = host.platform();
    Path jar = Folders.program();
    if (platform == null || Files.isDirectory(jar)) {
      return;
    }
    Map<String, byte[]> libraries = read(jar, platform);
    Path folder;
    try {
      folder = unpack(libraries, host.cache(System.getenv()).resolve("timeslice"));
    } catch (IOException | InvalidPathException e) {
      folder = unpackForThisRun(libraries);
    }
    // Java itself reads this only as it starts, but JavaFX does so for each library.
    System.setProperty(
        "java.library.path",
        folder.toAbsolutePath() + File.pathSeparator + System.getProperty("java.library.path", ""));
  }

  private static Map<String, byte[]> read(Path jar, String platform) throws IOException {
    String prefix = "timeslice/natives/" + platform + "/";
    Map<String, byte[]> libraries = new TreeMap<>();
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : zip.stream().toList()) {
        if (entry.getName().startsWith(prefix) && !entry.isDirectory()) {
          try (InputStream in = zip.getInputStream(entry)) {
            libraries.put(entry.getName().substring(prefix.length()), in.readAllBytes());
          }
        }
      }
    }
    return libraries;
  }

  /** Returns a folder in the cache that holds these very bytes, and is the user's alone. */
  static Path unpack(Map<String, byte[]> libraries, Path cache) throws IOException {
    // Named by its content, so that no version replaces a library that another has loaded.
    CRC32 content = new CRC32();
    libraries.values().forEach(content::update);
    Path folder = cache.resolve("javafx-" + Long.toHexString(content.getValue()));
    makePrivate(cache);
    makePrivate(folder);
    for (Map.Entry<String, byte[]> library : libraries.entrySet()) {
      Path file = folder.resolve(library.getKey());
      if (!Files.exists(file) || !Arrays.equals(Files.readAllBytes(file), library.getValue())) {
        SafeSave.write(file, library.getValue());
      }
    }
    return folder;
  }

  /** Fails on another user's folder. On Windows, a folder in the profile is private already. */
  private static void makePrivate(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
    }
  }

  /** For a home that cannot be written to. A new temporary folder is private from the start. */
  private static Path unpackForThisRun(Map<String, byte[]> libraries) throws IOException {
    Path folder = Files.createTempDirectory("timeslice-");
    folder.toFile().deleteOnExit();
    for (Map.Entry<String, byte[]> library : libraries.entrySet()) {
      Files.write(folder.resolve(library.getKey()), library.getValue()).toFile().deleteOnExit();
    }
    return folder;
  }
}
