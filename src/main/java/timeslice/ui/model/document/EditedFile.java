package timeslice.ui.model.document;

import java.nio.file.Path;

/**
 * A file of a program, and the user's text of it.
 *
 * @param path absolute; for a lesson's file, a path that does not exist
 */
public record EditedFile(Path path, StoredSource source, String text) {
  public EditedFile(Path path, StoredSource source) {
    this(path.toAbsolutePath().normalize(), source, source.text().text());
  }

  public EditedFile with(String typed) {
    return new EditedFile(path, source, typed);
  }

  public boolean changed() {
    return isRenamed() || !text.equals(source.text().text());
  }

  /** Whether it still has another name on the disk, which it loses when it is saved. */
  public boolean isRenamed() {
    return source.file() != null && !source.isAt(path);
  }

  public String name() {
    return String.valueOf(path.getFileName());
  }
}
