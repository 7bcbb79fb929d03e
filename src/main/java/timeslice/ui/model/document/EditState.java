package timeslice.ui.model.document;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import timeslice.scenario.Draft;

/**
 * All that an edit can change. Code belongs to its source, and never goes to another file.
 *
 * @param source the library's, as is the code
 * @param files a program's
 */
public record EditState(Draft draft, StoredSource source, String code, List<EditedFile> files) {
  public EditState(Draft draft, StoredSource source, String code) {
    this(draft, source, code, List.of());
  }

  public EditState(Draft draft, StoredSource source) {
    this(draft, source, source.text().text());
  }

  public EditState with(Draft changed) {
    return new EditState(changed, source, code, files);
  }

  public EditState withLibrary(StoredSource library, String text) {
    return new EditState(draft, library, text, files);
  }

  /** With this file in place of the one at that path, or else added. */
  public EditState with(Path path, EditedFile file) {
    List<EditedFile> changed = new ArrayList<>(files);
    changed.replaceAll(each -> each.path().equals(path) ? file : each);
    if (!changed.contains(file)) {
      changed.add(file);
    }
    return new EditState(draft, source, code, List.copyOf(changed));
  }

  Optional<EditedFile> file(Path path) {
    return files.stream().filter(file -> file.path().equals(path)).findFirst();
  }

  public boolean codeChanged() {
    return !code.equals(source.text().text());
  }
}
