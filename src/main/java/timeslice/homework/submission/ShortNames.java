package timeslice.homework.submission;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Names for the files that are written for each submission. No two are the same, even in case. */
public final class ShortNames {
  private ShortNames() {}

  /**
   * Relative paths, such as carol/hw3. Projects that were each named by a folder with a name of its
   * own keep that name alone.
   */
  public static List<String> folders(List<Submission> all) {
    List<String> last = all.stream().map(ShortNames::parts).map(ShortNames::last).toList();
    boolean enough =
        all.stream().allMatch(each -> each.folder().equals(each.given()))
            && distinct(last).equals(last);
    return enough ? last : distinct(tails(all, "/"));
  }

  /** Plain names, such as carol-hw3. */
  public static List<String> files(List<Submission> all) {
    return distinct(tails(all, "-"));
  }

  /** Each path, without the folders that all of them begin with. */
  private static List<String> tails(List<Submission> all, String separator) {
    if (all.size() == 1) {
      return List.of(last(parts(all.get(0).given())));
    }
    List<List<String>> paths = all.stream().map(ShortNames::parts).toList();
    int shared = 0;
    while (isShared(paths, shared)) {
      shared++;
    }
    int from = shared;
    return paths.stream()
        .map(path -> String.join(separator, path.subList(from, path.size())))
        .toList();
  }

  private static boolean isShared(List<List<String>> paths, int index) {
    return paths.stream().allMatch(path -> index < path.size() - 1)
        && paths.stream().map(path -> path.get(index)).distinct().count() == 1;
  }

  private static List<String> parts(Submission submission) {
    try {
      return parts(Path.of(submission.name()));
    } catch (InvalidPathException e) {
      return parts(submission.given());
    }
  }

  private static List<String> parts(Path path) {
    List<String> parts = new ArrayList<>();
    for (Path part : path.toAbsolutePath().normalize()) {
      // Without its ending, a name such as "...zip" would lead to the folder above.
      parts.add(part.toString().replaceFirst("(?i)(?<=[^.])\\.zip$", ""));
    }
    return parts.isEmpty() ? List.of("project") : parts;
  }

  private static String last(List<String> parts) {
    return parts.get(parts.size() - 1);
  }

  private static List<String> distinct(List<String> names) {
    Set<String> taken = new HashSet<>();
    List<String> distinct = new ArrayList<>();
    for (String base : names) {
      String name = base;
      for (int n = 2; !taken.add(name.toLowerCase(Locale.ROOT)); n++) {
        name = base + "-" + n;
      }
      distinct.add(name);
    }
    return distinct;
  }
}
