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
public record Work(Draft draft, Source source, String code, List<Code> files) {
  public Work(Draft draft, Source source, String code) {
    this(draft, source, code, List.of());
  }

  public Work(Draft draft, Source source) {
    this(draft, source, source.text().text());
  }

  public Work with(Draft changed) {
    return new Work(changed, source, code, files);
  }

  public Work withLibrary(Source library, String text) {
    return new Work(draft, library, text, files);
  }

  /** With this file in place of the one at that path, or else added. */
  public Work with(Path path, Code file) {
    List<Code> changed = new ArrayList<>(files);
    changed.replaceAll(each -> each.path().equals(path) ? file : each);
    if (!changed.contains(file)) {
      changed.add(file);
    }
    return new Work(draft, source, code, List.copyOf(changed));
  }

  Optional<Code> file(Path path) {
    return files.stream().filter(file -> file.path().equals(path)).findFirst();
  }

  public boolean codeChanged() {
    return !code.equals(source.text().text());
  }
}
