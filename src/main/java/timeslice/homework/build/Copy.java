package timeslice.homework.build;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import timeslice.text.Words;

/** Copies a student's folder, without what was built in it, and with stacks that are big enough. */
final class Copy extends SimpleFileVisitor<Path> {
  private static final int MOST_FILES = 20_000;
  private static final int MOST_MEGABYTES = 256;
  private static final Pattern BUILT = Pattern.compile("simulator|core|.*\\.(o|d|gch)");

  private final Path from;
  private final Path to;
  private final List<String> notes = new ArrayList<>();
  private long files;
  private long bytes;

  private Copy(Path from, Path to) {
    this.from = from;
    this.to = to;
  }

  /** Returns what the student should know of the changes. */
  static List<String> make(Path from, Path to) throws IOException, NotBuilt {
    Copy copy = new Copy(from, to);
    // A link is copied as what it leads to, so that the build cannot write through it.
    Files.walkFileTree(from, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, copy);
    if (copy.isTooBig()) {
      throw new NotBuilt(
          "it has over "
              + Words.count(MOST_FILES)
              + " files or "
              + MOST_MEGABYTES
              + " MB, which is too much to copy; give a folder with the homework alone");
    }
    // The template's makefile installs git hooks unless this is there.
    Files.createFile(Files.createDirectories(to.resolve(".git/hooks")).resolve("applied"));
    return copy.notes;
  }

  private boolean isTooBig() {
    return files > MOST_FILES || bytes > (long) MOST_MEGABYTES << 20;
  }

  @Override
  public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes)
      throws IOException {
    if (folder.endsWith(".git") || Files.isSameFile(folder, to.resolve(".."))) {
      return FileVisitResult.SKIP_SUBTREE;
    }
    Files.createDirectories(to.resolve(from.relativize(folder)));
    files++;
    return isTooBig() ? FileVisitResult.TERMINATE : FileVisitResult.CONTINUE;
  }

  @Override
  public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
    String name = String.valueOf(file.getFileName());
    if (!attributes.isRegularFile()
        || !Files.isReadable(file)
        || name.equals(".git")
        || BUILT.matcher(name).matches()) {
      return FileVisitResult.CONTINUE;
    }
    files++;
    bytes += attributes.size();
    if (isTooBig()) {
      return FileVisitResult.TERMINATE;
    }
    Path copy = to.resolve(from.relativize(file));
    if (name.endsWith(".c") || name.endsWith(".h")) {
      String source = Files.readString(file, ISO_8859_1);
      Files.writeString(copy, StackSizes.raise(source, notes), ISO_8859_1);
    } else {
      Files.copy(file, copy);
      Files.setPosixFilePermissions(copy, PosixFilePermissions.fromString("rwx------"));
    }
    return FileVisitResult.CONTINUE;
  }

  /** A circle of links, or a folder that cannot be read. If the build needs it, make says so. */
  @Override
  public FileVisitResult visitFileFailed(Path file, IOException failure) {
    return FileVisitResult.CONTINUE;
  }
}
