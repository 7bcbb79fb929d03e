package timeslice.ui.model.document;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import timeslice.c.Library;
import timeslice.scenario.Draft;
import timeslice.scenario.Libraries;
import timeslice.scenario.file.FileBytes;
import timeslice.scenario.file.TextFile;
import timeslice.scenario.problem.BadFile;
import timeslice.scenario.problem.FileLimits;

/**
 * A library as it was last read or saved.
 *
 * @param file null for the built-in library, and for a lesson's
 * @param failure why the file could not be read; empty if it could
 * @param loaded the fingerprint of the bytes that the user's text comes from; empty if of none
 */
public record StoredSource(
    String name, @Nullable Path file, TextFile text, String failure, String loaded) {
  public static final StoredSource BUILT_IN = unsaved("function_libary.c", Library.builtInSource());

  public static StoredSource unsaved(String name, String text) {
    return new StoredSource(name, null, TextFile.of(text), "", "");
  }

  /** Null stands for the built-in library. */
  public static StoredSource read(@Nullable Path file) {
    if (file == null) {
      return BUILT_IN;
    }
    String name = String.valueOf(file.getFileName());
    try {
      FileBytes bytes = FileBytes.read(file, FileLimits.LIBRARY_MEGABYTES);
      return new StoredSource(name, file, TextFile.of(bytes), "", bytes.fingerprint());
    } catch (BadFile e) {
      return new StoredSource(name, file, TextFile.of(""), String.valueOf(e.getMessage()), "");
    }
  }

  /** This source after the code is written to that file, in the same encoding. */
  public StoredSource savedAs(Path path, String code) {
    TextFile saved = text.withText(code);
    String fingerprint = new FileBytes("", saved.bytes()).fingerprint();
    return new StoredSource(String.valueOf(path.getFileName()), path, saved, "", fingerprint);
  }

  public StoredSource loadedAs(String fingerprint) {
    return new StoredSource(name, file, text, failure, fingerprint);
  }

  /** Whether this is its file. With null, whether it has no file. */
  public boolean isAt(@Nullable Path path) {
    return (file == null || path == null)
        ? file == path
        : file.toAbsolutePath().normalize().equals(path.toAbsolutePath().normalize());
  }

  /** The draft with a Library key that leads here from this scenario file. */
  public Draft namedIn(Draft draft, @Nullable Path scenario) {
    if (file == null || isAt(Libraries.of(draft, scenario))) {
      return draft;
    }
    if (isAt(Libraries.of(draft.withLibrary(""), scenario))) {
      return draft.withLibrary("");
    }
    Path library = file.toAbsolutePath().normalize();
    Path folder = scenario == null ? null : scenario.resolveSibling(".").normalize();
    return draft.withLibrary(
        (folder != null && library.startsWith(folder) ? folder.relativize(library) : library)
            .toString());
  }
}
