package timeslice.scenario.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import timeslice.scenario.problem.BadFile;
import timeslice.scenario.problem.FileLimits;
import timeslice.scenario.problem.Place;

/** All that a file, pipe or device held when it was read. */
public final class FileBytes {
  public final String name;
  public final byte[] bytes;

  /** The name is only for messages. */
  public FileBytes(String name, byte[] bytes) {
    this.name = name;
    this.bytes = bytes;
  }

  /** Whether a file with content exists. Java may not call a OneDrive file "regular". */
  public static boolean existsAt(Path path) {
    try {
      return !Files.isDirectory(path) && !SafeSave.isDeviceOrPipe(SafeSave.attributes(path));
    } catch (IOException e) {
      return false;
    }
  }

  /** Never reads more than the limit. */
  public static FileBytes read(Path path, int megabytes) throws BadFile {
    String file = path.toString();
    if (Files.isDirectory(path)) {
      throw new BadFile(file, Place.START, "this is a folder; name a file in it");
    }
    try {
      long size = Files.size(path);
      requireWithin(file, size, megabytes);
      byte[] bytes =
          size > 0 && Files.isRegularFile(path)
              ? Files.readAllBytes(path)
              : readStream(path, megabytes);
      requireWithin(file, bytes.length, megabytes);
      return new FileBytes(file, bytes);
    } catch (NoSuchFileException e) {
      throw new BadFile(file, Place.START, "there is no such file; check its name and folder");
    } catch (IOException e) {
      throw new BadFile(file, Place.START, "the file cannot be read: " + SafeSave.reason(e));
    }
  }

  /** A pipe or a device does not tell its size, and may have no end. */
  private static byte[] readStream(Path path, int megabytes) throws IOException {
    try (InputStream in = Files.newInputStream(path)) {
      return in.readNBytes(megabytes * FileLimits.MEGABYTE + 1);
    }
  }

  public static void requireWithin(String file, long size, int megabytes) throws BadFile {
    if (size > (long) megabytes * FileLimits.MEGABYTE) {
      throw new BadFile(
          file, Place.START, "the file is too big; the limit is " + megabytes + " MB");
    }
  }

  /** A hash of the bytes. */
  public String fingerprint() {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
