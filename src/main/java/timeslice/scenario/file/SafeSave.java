package timeslice.scenario.file;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Saves a file so that, whatever goes wrong, it is either all old or all new. */
public final class SafeSave {
  private static final int MOST_LINKS = 40;
  private static final boolean WINDOWS = File.separatorChar == '\\';

  /** Windows' names for its devices and named pipes. */
  private static final Pattern DOS_DEVICE = Pattern.compile("(?i)NUL|CON|\\\\\\\\\\.\\\\.*");

  /** What a file is to hold. It is streamed, since a long run's trace would not fit in memory. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private SafeSave() {}

  /**
   * Writes the bytes beside the file, then renames them into its place. The file keeps its
   * permissions, and a symbolic link stays one. A device or a pipe is simply written to.
   */
  public static void write(Path path, byte[] bytes) throws IOException {
    write(path, out -> out.write(bytes));
  }

  static void write(Path path, Content content) throws IOException {
    if (isStream(path)) {
      try (OutputStream out = Files.newOutputStream(path, WRITE, APPEND)) {
        content.writeTo(out);
      }
    } else {
      replace(writableTarget(path), content);
    }
  }

  /** Whether it is a device, a pipe or an open stream, which is written to and never replaced. */
  static boolean isStream(Path path) throws IOException {
    if (WINDOWS && DOS_DEVICE.matcher(path.toString()).matches()) {
      return true;
    }
    Path target = followLinks(path);
    return Files.exists(target) && (isOpenStream(target) || isDeviceOrPipe(attributes(target)));
  }

  /** The real path of the file that a save would replace or make. Throws if a save cannot. */
  static Path writableTarget(Path path) throws IOException {
    Path target = followLinks(path);
    if (Files.isDirectory(target)) {
      throw new FileSystemException(path.toString(), null, "it is a folder");
    }
    requireWritable(target, posixAttributes(target));
    Path folder = target.resolveSibling(".").toRealPath();
    if (!Files.isDirectory(folder)) {
      throw new NoSuchFileException(path.toString());
    }
    return folder.resolve(target.getFileName());
  }

  /** Why a file could not be written, in plain words. */
  public static String reason(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof NoSuchFileException) {
      return "the folder does not exist";
    }
    if (failure instanceof FileAlreadyExistsException e) {
      return e.getFile() + " is not a folder";
    }
    String said = failure instanceof FileSystemException e ? e.getReason() : failure.getMessage();
    if (said == null || said.isEmpty()) {
      return "the system gave no reason";
    }
    String lower = said.toLowerCase(Locale.ROOT);
    if (lower.contains("no space") || lower.contains("enough space") || lower.contains("quota")) {
      return "the disk is full";
    }
    if (lower.contains("read-only file system")) {
      return "the disk is read-only";
    }
    if (lower.contains("not a directory")) {
      return "the folder does not exist";
    }
    return lower.charAt(0) + said.substring(1);
  }

  /** Unlike toRealPath, this also follows a link to a file that does not exist yet. */
  private static Path followLinks(Path path) throws IOException {
    Path target = path.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(target) && !isOpenStream(target); links++) {
      if (links == MOST_LINKS) {
        throw new FileSystemException(path.toString(), null, "its symbolic links form a loop");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  /** /dev/stdout leads to one of these, and must not be replaced even if it ends in a file. */
  private static boolean isOpenStream(Path path) throws IOException {
    Path folder = path.resolveSibling(".").toRealPath();
    return folder.startsWith("/dev/fd") || (folder.startsWith("/proc") && folder.endsWith("fd"));
  }

  /** On Windows, a reparse point such as a file in OneDrive is "other" too, but holds text. */
  static boolean isDeviceOrPipe(BasicFileAttributes file) {
    return file.isOther() && file instanceof PosixFileAttributes;
  }

  static BasicFileAttributes attributes(Path path) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(path, PosixFileAttributeView.class);
    return view == null
        ? Files.readAttributes(path, BasicFileAttributes.class)
        : view.readAttributes();
  }

  private static @Nullable PosixFileAttributes posixAttributes(Path file) throws IOException {
    return Files.exists(file) && attributes(file) instanceof PosixFileAttributes old ? old : null;
  }

  private static void replace(Path target, Content content) throws IOException {
    PosixFileAttributes old = posixAttributes(target);
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path temporary = target.resolveSibling(".timeslice-" + unique + ".tmp");
    try {
      try (FileChannel file = FileChannel.open(temporary, CREATE_NEW, WRITE)) {
        if (old != null) {
          copyAttributes(old, temporary);
        }
        content.writeTo(Channels.newOutputStream(file));
        file.force(true);
      }
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
    syncFolder(target.resolveSibling("."));
  }

  /** Checks first, because a rename also replaces a read-only file, and root may write anything. */
  private static void requireWritable(Path target, @Nullable PosixFileAttributes old)
      throws IOException {
    boolean marked = old != null && !PosixFilePermissions.toString(old.permissions()).contains("w");
    if (marked || (Files.exists(target) && !Files.isWritable(target))) {
      throw new FileSystemException(target.toString(), null, "the file is read-only");
    }
  }

  private static void copyAttributes(PosixFileAttributes old, Path file) throws IOException {
    if (!Files.getPosixFilePermissions(file).equals(old.permissions())) {
      Files.setPosixFilePermissions(file, old.permissions());
    }
    try {
      Files.setAttribute(file, "posix:group", old.group());
      Files.setOwner(file, old.owner());
    } catch (IOException e) {
      // Only root may give a file away; for anyone else, the saved file is their own.
    }
  }

  /** Makes the rename itself outlast a power cut. */
  private static void syncFolder(Path folder) {
    try (FileChannel channel = FileChannel.open(folder, READ)) {
      channel.force(true);
    } catch (IOException e) {
      // Windows cannot open a folder. The file is saved either way.
    }
  }
}
