package timeslice.simulation.load.make;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import timeslice.scenario.file.TextFile;
import timeslice.scenario.problem.BadFile;
import timeslice.text.Text;

/** Reads the files that a makefile names, and limits the work that following it may take. */
final class MakeDisk {
  static final int DEPTH = 100;
  private static final long MOST_WORK = 50_000_000;
  private static final int COST_OF_A_FILE = 200;

  private final MakeBounds bounds;
  private long work;
  private int depth;

  MakeDisk(MakeBounds bounds) {
    this.bounds = bounds;
  }

  /** Counts work, in characters. */
  void spend(long characters) throws MakeError {
    work += characters;
    if (isSpent()) {
      throw new MakeError("it expands to more than 50 million characters");
    }
  }

  boolean isSpent() {
    return work > MOST_WORK;
  }

  /** Goes one level down. The caller must call {@link #leave} if this returns. */
  void enter(String what) throws MakeError {
    spend(20);
    if (depth >= DEPTH) {
      throw new MakeError(what + " nested more than " + DEPTH + " deep");
    }
    depth++;
  }

  void leave() {
    depth--;
  }

  static Path resolve(Path folder, String name) throws MakeError {
    try {
      return folder.resolve(name).normalize();
    } catch (InvalidPathException e) {
      throw new MakeError(Text.quote(name) + " cannot name a file here");
    }
  }

  boolean exists(Path folder, String name) throws MakeError {
    spend(COST_OF_A_FILE);
    try {
      Path file = folder.resolve(name).normalize();
      return assumes(file) || Files.exists(file);
    } catch (InvalidPathException e) {
      return false;
    }
  }

  boolean assumes(Path file) {
    return bounds.assumed().contains(file);
  }

  String read(Path file) throws MakeError {
    try {
      bounds.reads().accept(file);
      String text = TextFile.readLibrary(file).text();
      spend(COST_OF_A_FILE + text.length());
      return text;
    } catch (BadFile e) {
      throw new MakeError(String.valueOf(e.getMessage()));
    }
  }

  static boolean hasWildcard(String word) {
    return word.contains("*") || word.contains("?") || word.contains("[");
  }

  /** The names that match a pattern such as src/*.c, in order. */
  List<String> glob(Path folder, String pattern) throws MakeError {
    List<String> found = List.of("");
    String separator = "";
    for (String part : pattern.split("/", -1)) {
      List<String> longer = new ArrayList<>();
      for (String start : found) {
        String prefix = start + separator;
        for (String name :
            hasWildcard(part) ? list(resolve(folder, prefix), part) : List.of(part)) {
          if ((prefix + name).isEmpty() || exists(folder, prefix + name)) {
            longer.add(prefix + name);
          }
        }
      }
      found = longer;
      separator = "/";
    }
    return found;
  }

  private List<String> list(Path folder, String pattern) throws MakeError {
    bounds.lists().accept(folder);
    List<String> names = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Iterator<Path> each = files.iterator(); each.hasNext(); ) {
        String name = String.valueOf(each.next().getFileName());
        spend(COST_OF_A_FILE + (long) name.length() * pattern.length());
        if (Wildcards.matchesGlob(pattern, name)
            && (!name.startsWith(".") || pattern.startsWith("."))) {
          names.add(name);
        }
      }
    } catch (IOException | UncheckedIOException e) {
      // As in a shell, a folder that cannot be listed has no matches.
    }
    Collections.sort(names);
    return names;
  }

  /** The names that match the pattern, in a folder and in all folders under it. */
  List<String> find(Path folder, String start, String pattern) throws MakeError {
    List<String> found = new ArrayList<>();
    for (String name : list(resolve(folder, start), "*")) {
      String path = start + (start.endsWith("/") ? "" : "/") + name;
      if (Files.isDirectory(resolve(folder, path), LinkOption.NOFOLLOW_LINKS)) {
        found.addAll(find(folder, path, pattern));
      } else if (Wildcards.matchesGlob(pattern, name)) {
        found.add(path);
      }
    }
    return found;
  }
}
