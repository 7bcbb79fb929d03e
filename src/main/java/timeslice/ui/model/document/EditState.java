package timeslice.ui.model.document;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import timeslice.scenario.Draft;
import timeslice.setting.Key;

/**
 * All that an edit can change. Code belongs to its source, and never goes to another file.
 *
 * @param source the library's, as is the code
 * @param files a program's
 * @param project the settings of a project that runs beside the scenario, which are never saved
 */
public record EditState(
    Draft draft, StoredSource source, String code, List<EditedFile> files, Draft project) {
  private static final Draft PLAIN_PROJECT = Draft.ofProgram(List.of("."));

  public EditState(Draft draft, StoredSource source, String code, List<EditedFile> files) {
    this(draft, source, code, files, PLAIN_PROJECT);
  }

  public EditState(Draft draft, StoredSource source, String code) {
    this(draft, source, code, List.of());
  }

  public EditState(Draft draft, StoredSource source) {
    this(draft, source, source.text().text());
  }

  public EditState with(Draft changed) {
    return new EditState(changed, source, code, files, project);
  }

  public EditState withProject(Draft settings) {
    return new EditState(draft, source, code, files, settings.withWords(Key.PROGRAM, List.of(".")));
  }

  public EditState withLibrary(StoredSource library, String text) {
    return new EditState(draft, library, text, files, project);
  }

  /** With this file in place of the one at that path, or else added. */
  public EditState with(Path path, EditedFile file) {
    List<EditedFile> changed = new ArrayList<>(files);
    changed.replaceAll(each -> each.path().equals(path) ? file : each);
    if (!changed.contains(file)) {
      changed.add(file);
    }
    return new EditState(draft, source, code, List.copyOf(changed), project);
  }

  EditState withFiles(UnaryOperator<EditedFile> change) {
    return new EditState(draft, source, code, files.stream().map(change).toList(), project);
  }

  Optional<EditedFile> file(Path path) {
    return files.stream().filter(file -> file.path().equals(path)).findFirst();
  }

  public boolean codeChanged() {
    return !code.equals(source.text().text());
  }

  /** Whether the text of this file is the library's, which a project shares with the reference. */
  boolean isLibrary(Path path) {
    return !draft.isProgram()
        && source.isAt(path)
        && file(path).filter(EditedFile::changed).isEmpty();
  }

  /** What the compiler reads instead of the files. */
  Map<Path, String> texts() {
    return files.stream()
        .filter(file -> file.source().failure().isEmpty() || file.changed())
        .collect(Collectors.toMap(EditedFile::path, EditedFile::text));
  }

  /** The same for a project, which shares the reference's library. */
  Map<Path, String> projectTexts() {
    Map<Path, String> texts = new HashMap<>(texts());
    Path shared = source.file();
    if (shared != null && isLibrary(shared) && source.failure().isEmpty()) {
      texts.put(shared.toAbsolutePath().normalize(), code);
    }
    return texts;
  }
}
