package timeslice.homework.submission;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the projects in the folders and zips that the user names. Closing it deletes what it
 * unpacked.
 */
public final class Submissions implements AutoCloseable {
  private static final int DEEPEST = 6;
  private static final int MOST_GLANCED_AT = 5000;

  /** A class's zip may hold a zip for each student. */
  private static final int MOST_NESTED_ZIPS = 2;

  private static final List<String> SIGNS = List.of("os2021_thread_api.h", "os2021_thread_api.c");

  /** A folder or a zip that is searched, this many folders and zips below the one given. */
  private record Spot(String name, Path given, Path path, int depth, int zips) {
    Spot child(Path child) {
      boolean ends = name.endsWith("/") || name.endsWith(File.separator);
      return new Spot(
          name + (ends ? "" : File.separator) + child.getFileName(), given, child, depth + 1, zips);
    }

    Submission submission(@Nullable String refusal) {
      return new Submission(name, given, path, zips > 0, refusal);
    }
  }

  private final Unzipper unzipper = new Unzipper();
  private final List<Submission> all = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  /** Adds each project in this folder or zip. If it has none, it is added itself, to be refused. */
  public void add(String name) {
    Path path;
    try {
      path = Path.of(name);
    } catch (InvalidPathException e) {
      String refusal = "it cannot name a file here; if it is not ASCII, use a UTF-8 locale";
      all.add(new Submission(name, Path.of("_"), Path.of("_"), false, refusal));
      return;
    }
    Spot top = new Spot(name, path, path, 0, 0);
    List<Submission> found = search(top);
    if (found.isEmpty()) {
      all.add(top.submission(isZip(path) ? "no folder in it has " + SIGNS.get(0) : null));
    }
    all.addAll(found);
  }

  public List<Submission> all() {
    return List.copyOf(all);
  }

  /** What lay beside the projects of a class, and was left out. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  private List<Submission> search(Spot spot) {
    if (isZip(spot.path())) {
      return searchZip(spot);
    } else if (isProject(spot.path())) {
      return List.of(spot.submission(null));
    }
    List<Submission> found = new ArrayList<>();
    List<String> empty = new ArrayList<>();
    int holders = 0;
    for (Path path : spot.depth() < DEEPEST ? children(spot.path()) : List.<Path>of()) {
      Spot child = spot.child(path);
      // A student's link could lead to another student's work.
      boolean link = Files.isSymbolicLink(path);
      List<Submission> inside = link ? List.of() : search(child);
      found.addAll(inside);
      if (inside.isEmpty()) {
        empty.add(
            child.name()
                + " was left out, since "
                + (link ? "it is a link" : "no project was found in it"));
      } else {
        holders++;
      }
    }
    if (holders > 1 || (holders == 1 && spot.depth() == 0)) {
      notes.addAll(empty);
    }
    return found;
  }

  private List<Submission> searchZip(Spot zip) {
    if (zip.zips() == MOST_NESTED_ZIPS) {
      return List.of();
    }
    try {
      return search(
          new Spot(zip.name(), zip.given(), unzipper.unpack(zip.path()), 0, zip.zips() + 1));
    } catch (Unzipper.Refused e) {
      return List.of(zip.submission(e.getMessage()));
    }
  }

  /** Whether the folder itself holds a solution of the assignment. */
  public static boolean isProject(Path folder) {
    return SIGNS.stream().anyMatch(sign -> Files.exists(folder.resolve(sign)));
  }

  /** Whether a folder with no program of its own has solutions or zips a little further down. */
  public static boolean holdsProjects(Path folder) {
    try (Stream<Path> all = Files.walk(folder, 3).limit(MOST_GLANCED_AT)) {
      List<Path> paths = all.toList();
      return paths.stream()
              .noneMatch(
                  path ->
                      folder.equals(path.getParent())
                          && String.valueOf(path.getFileName()).matches("(?i).*(\\.c|makefile)"))
          && paths.stream()
              .anyMatch(path -> isZip(path) || SIGNS.contains(String.valueOf(path.getFileName())));
    } catch (IOException | UncheckedIOException e) {
      return false;
    }
  }

  /** The folders and archives in a folder, but for hidden ones. */
  private static List<Path> children(Path folder) {
    try (Stream<Path> children = Files.list(folder)) {
      return children
          .filter(child -> Files.isDirectory(child) || isZip(child))
          .filter(child -> !String.valueOf(child.getFileName()).matches("\\..*|__MACOSX"))
          .sorted()
          .toList();
    } catch (IOException | UncheckedIOException e) {
      return List.of();
    }
  }

  public static boolean isZip(Path path) {
    return path.toString().toLowerCase(Locale.ROOT).endsWith(".zip") && Files.isRegularFile(path);
  }

  @Override
  public void close() {
    unzipper.close();
  }
}
