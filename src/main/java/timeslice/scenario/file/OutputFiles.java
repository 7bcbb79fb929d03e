package timeslice.scenario.file;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Writes the output files of one command, and loses no file of the user's. A command claims each
 * file as early as it can, and writes them all at the end.
 */
public final class OutputFiles {
  private interface FileAction {
    void apply(Path file) throws IOException;
  }

  private final boolean force;
  private final Map<Path, OutputKind> claimed = new LinkedHashMap<>();
  private final Set<Path> inputs = ConcurrentHashMap.newKeySet();
  private boolean makesFolders;

  /** With force, any file but an input may be replaced. */
  public OutputFiles(boolean force) {
    this.force = force;
  }

  /** From now on, an output's folder is made if it is missing. */
  public OutputFiles makingFolders() {
    makesFolders = true;
    return this;
  }

  /** Notes a file that the run reads, so that no output replaces it. Any thread may call this. */
  public void addInput(Path file) {
    inputs.add(file);
  }

  /** Names files that will be written, and throws now if one of them cannot be. */
  public void claim(Map<Path, OutputKind> files) throws NotWritten {
    for (Map.Entry<Path, OutputKind> file : files.entrySet()) {
      if (claimed.put(file.getKey(), file.getValue()) != null) {
        throw shared(file.getKey());
      }
    }
    check();
  }

  public void claim(Path file, OutputKind kind) throws NotWritten {
    claim(Map.of(file, kind));
  }

  /** Writes claimed files. If any claimed file is refused, none is written. */
  public void write(Map<Path, SafeSave.Content> contents) throws NotWritten {
    if (!claimed.keySet().containsAll(contents.keySet())) {
      throw new IllegalArgumentException("an output was not claimed");
    }
    // The run may have read more files since they were claimed, and the files may have changed.
    check();
    if (makesFolders) {
      forEach(contents, file -> Files.createDirectories(folderOf(file)));
      // A path through a new folder, such as new/../old, may lead to a file only now.
      check();
    }
    forEach(contents, file -> SafeSave.write(file, requireNonNull(contents.get(file))));
  }

  private void forEach(Map<Path, SafeSave.Content> contents, FileAction action) throws NotWritten {
    for (Path file : claimed.keySet()) {
      try {
        if (contents.containsKey(file)) {
          action.apply(file);
        }
      } catch (IOException e) {
        throw failed(file, e);
      }
    }
  }

  private static Path folderOf(Path file) {
    return file.toAbsolutePath().resolveSibling("");
  }

  private boolean lacksFolder(Path file) {
    return makesFolders && !Files.isDirectory(folderOf(file));
  }

  private void check() throws NotWritten {
    Map<Object, Path> read = new HashMap<>();
    for (Path input : inputs) {
      Object identity = identity(input);
      if (identity != null) {
        read.put(identity, input);
      }
    }
    Set<String> places = new HashSet<>();
    for (Map.Entry<Path, OutputKind> output : claimed.entrySet()) {
      Path file = output.getKey();
      Path input = read.get(identity(file));
      if (input != null) {
        String reason = "that would overwrite " + input + ", which is an input of this run";
        throw new NotWritten(file, NotWritten.Why.FORBIDDEN, reason);
      }
      try {
        if (!lacksFolder(file) && !SafeSave.isStream(file)) {
          check(file, output.getValue(), places);
        }
      } catch (IOException e) {
        throw e instanceof NotWritten refusal ? refusal : failed(file, e);
      }
    }
  }

  private void check(Path file, OutputKind kind, Set<String> places) throws IOException {
    Path target = SafeSave.writableTarget(file);
    // Windows and macOS ignore case, so two names that differ only in case count as one.
    if (!places.add(target.toString().toLowerCase(Locale.ROOT))) {
      throw shared(file);
    }
    if (force || !Files.exists(target) || Files.size(target) == 0) {
      return;
    }
    try (InputStream old = Files.newInputStream(target)) {
      if (!kind.recogniser().recognises(old)) {
        String reason = "that would overwrite " + file + ", which " + kind.refusal();
        throw new NotWritten(file, NotWritten.Why.NEEDS_FORCE, reason);
      }
    }
  }

  /** The same for every name and link of one file. Null if there is no such file on a disk. */
  private static @Nullable Object identity(Path file) {
    try {
      if (!FileBytes.existsAt(file)) {
        return null;
      }
      Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
      return key != null ? key : file.toRealPath();
    } catch (IOException e) {
      return null;
    }
  }

  private static NotWritten shared(Path file) {
    return new NotWritten(file, NotWritten.Why.FORBIDDEN, "two outputs would both go to " + file);
  }

  private static NotWritten failed(Path file, IOException cause) {
    return new NotWritten(file, NotWritten.Why.FAILED, SafeSave.reason(cause));
  }
}
