package timeslice.scenario;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Reads the bytes of a file, pipe or device, and never more than a limit. */
final class InputFile {
  private InputFile() {}

  static byte[] read(Path path, int megabytes) throws BadFile {
    String file = path.toString();
    if (Files.isDirectory(path)) {
      throw new BadFile(file, Place.START, "this is a folder; name a file in it");
    }
    try (InputStream in = Files.newInputStream(path)) {
      requireWithin(file, Files.size(path), megabytes);
      // A pipe does not tell its size.
      byte[] bytes = in.readNBytes(megabytes * FileLimits.MEGABYTE + 1);
      requireWithin(file, bytes.length, megabytes);
      return bytes;
    } catch (NoSuchFileException e) {
      throw new BadFile(file, Place.START, "there is no such file; check its name and folder");
    } catch (IOException e) {
      throw new BadFile(file, Place.START, "the file cannot be read: " + SafeSave.reason(e));
    }
  }

  static void requireWithin(String file, long size, int megabytes) throws BadFile {
    if (size > (long) megabytes * FileLimits.MEGABYTE) {
      throw new BadFile(
          file, Place.START, "the file is too big; the limit is " + megabytes + " MB");
    }
  }
}
