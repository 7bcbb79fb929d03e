package timeslice.ui.model.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;

/** What a file's name says of it, and the names of the files that go with it. */
final class FileNames {
  private FileNames() {}

  /** Takes extensions with bars between, and ignores their case. */
  static boolean has(Path file, String extensions) {
    return file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.(" + extensions + ")");
  }

  /** Whether it is, or leads to, a C file or a header. */
  static boolean isCode(Path file) {
    return has(file, "c|h|i") || has(real(file), "c|h|i");
  }

  static boolean same(Path one, Path other) {
    return real(one).equals(real(other));
  }

  private static Path real(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException e) {
      return file.toAbsolutePath().normalize();
    }
  }

  static Path folderOf(Path file) {
    return file.toAbsolutePath().normalize().resolveSibling("");
  }

  static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("\\.\\w+$", "");
  }

  static Path withExtension(Path file, String extension) {
    return file.resolveSibling(stem(file) + "." + extension);
  }

  /** The wanted name, or that name with a number: the first that is unused or acceptable. */
  static Path free(Path wanted, Predicate<Path> willDo) {
    String stem = stem(wanted);
    String ending = String.valueOf(wanted.getFileName()).substring(stem.length());
    Path file = wanted;
    for (int copy = 2; Files.exists(file) && !willDo.test(file); copy++) {
      file = wanted.resolveSibling(stem + "_" + copy + ending);
    }
    return file;
  }

  /** As in "a, b and c". */
  static String listed(Collection<String> words) {
    List<String> all = List.copyOf(words);
    int last = all.size() - 1;
    return last < 1
        ? String.join("", all)
        : String.join(", ", all.subList(0, last)) + " and " + all.get(last);
  }
}
