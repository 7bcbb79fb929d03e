package timeslice.scenario.problem;

import org.jspecify.annotations.Nullable;
import timeslice.setting.Key;

/**
 * An error or a warning, with its place both in the file and in the form.
 *
 * @param line from 1, as is the column: of the value, or of the object that lacks it
 * @param thread the index in the list of threads, or -1
 * @param key the field to mark, if there is one
 * @param message what is wrong, and what would be right
 */
public record Problem(
    boolean error, int line, int column, int thread, @Nullable Key key, String message) {
  public static final int NO_THREAD = -1;

  /** An error that belongs to no thread. */
  public static Problem at(Place place, @Nullable Key key, String message) {
    return new Problem(true, place.line(), place.column(), NO_THREAD, key, message);
  }

  /** The problem as {@code FILE:LINE:COLUMN: message}. */
  public String format(String file) {
    return file + ":" + line + ":" + column + ": " + (error ? "" : "warning: ") + message;
  }
}
