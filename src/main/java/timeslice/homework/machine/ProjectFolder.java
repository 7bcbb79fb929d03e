package timeslice.homework.machine;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import timeslice.scenario.file.FileBytes;
import timeslice.text.Text;

/** A project's folder, outside which nothing may be read. */
final class ProjectFolder {
  /** The project names something outside itself. */
  static final class ReachesOutside extends RuntimeException {
    private static final long serialVersionUID = 1;

    ReachesOutside(String name) {
      super(
          "it reaches outside its own folder, for "
              + Text.quote(name)
              + "; on the machine, a project may read only its own files");
    }
  }

  private static final long LARGEST_DATA = 16 << 20;

  /** It is absolute, and has no links. */
  final Path root;

  /** Texts that have not been saved, which stand in for their files. */
  final Map<Path, String> edits = new HashMap<>();

  ProjectFolder(Path folder, Map<Path, String> texts) throws IOException {
    root = folder.toRealPath();
    Path given = folder.toAbsolutePath().normalize();
    texts.forEach(
        (file, text) ->
            edits.put(file.startsWith(given) ? root.resolve(given.relativize(file)) : file, text));
  }

  /** Whether the path stays in the folder, also when its links are followed. */
  boolean holds(Path path) {
    Path plain = path.normalize();
    try {
      return plain.startsWith(root)
          && (!Files.exists(plain) || plain.toRealPath().startsWith(root));
    } catch (IOException e) {
      return false;
    }
  }

  void require(Path path) {
    if (!holds(path)) {
      throw new ReachesOutside(nameOf(path));
    }
  }

  /** The path from the folder, with slashes on every system. */
  String nameOf(Path path) {
    Path near =
        Objects.equals(root.getRoot(), path.getRoot()) ? root.relativize(path.normalize()) : path;
    return near.toString().replace(File.separatorChar, '/');
  }

  /** Null if the name cannot be a file's. */
  static @Nullable Path resolve(Path folder, String name) {
    try {
      return folder.resolve(name).normalize();
    } catch (InvalidPathException e) {
      return null;
    }
  }

  /** Reads a file for fopen. Returns null if there is none that may be read. */
  byte @Nullable [] read(Path file) {
    try {
      return holds(file) && FileBytes.existsAt(file) && Files.size(file) <= LARGEST_DATA
          ? Files.readAllBytes(file)
          : null;
    } catch (IOException e) {
      return null;
    }
  }
}
