package timeslice.ui.model;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import timeslice.c.Library;
import timeslice.scenario.BadFile;
import timeslice.scenario.TextFile;

/**
 * A library as it was last read or saved.
 *
 * @param file null for the built-in library, and for a lesson's
 * @param failure why the file could not be read; empty if it could
 */
record Source(String name, @Nullable Path file, TextFile text, String failure) {
  static final Source BUILT_IN = unsaved("function_libary.c", Library.builtInSource());

  static Source unsaved(String name, String text) {
    return new Source(name, null, TextFile.of(text), "");
  }

  /** Null stands for the built-in library. */
  static Source read(@Nullable Path file) {
    if (file == null) {
      return BUILT_IN;
    }
    String name = String.valueOf(file.getFileName());
    try {
      return new Source(name, file, TextFile.readLibrary(file), "");
    } catch (BadFile e) {
      return new Source(name, file, TextFile.of(""), String.valueOf(e.getMessage()));
    }
  }
}
