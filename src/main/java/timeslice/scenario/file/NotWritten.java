package timeslice.scenario.file;

import java.nio.file.FileSystemException;
import java.nio.file.Path;

/** An output file was not written. What the file held before is still there. */
public final class NotWritten extends FileSystemException {
  private static final long serialVersionUID = 1;

  /** Why the file was not written. */
  public enum Why {
    /** The system could not write it. */
    FAILED,
    /** It is an input, or another output. */
    FORBIDDEN,
    /** It may hold the user's work. */
    NEEDS_FORCE
  }

  private final Why why;

  NotWritten(Path file, Why why, String reason) {
    super(file.toString(), null, reason);
    this.why = why;
  }

  public Why why() {
    return why;
  }
}
