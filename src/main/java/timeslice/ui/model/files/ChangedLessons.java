package timeslice.ui.model.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import timeslice.scenario.Draft;
import timeslice.scenario.json.ScenarioFile;
import timeslice.scenario.problem.BadFile;
import timeslice.ui.model.document.EditState;
import timeslice.ui.model.document.StoredSource;
import timeslice.ui.model.service.AppFiles;

/** The lessons that were left with changes. Each is a file among the unsaved copies. */
public final class ChangedLessons {
  private static final String TEXT = "text.";

  /**
   * One of them.
   *
   * @param texts its C files, by name
   */
  public record Kept(Path file, String id, Instant time, Draft draft, Map<String, String> texts) {}

  private final Path folder;
  private final List<Kept> kept = new ArrayList<>();

  ChangedLessons(Path folder) {
    this.folder = folder;
    try (Stream<Path> files = Files.list(folder)) {
      files
          .filter(file -> String.valueOf(file.getFileName()).matches("lesson-.*\\.properties"))
          .flatMap(file -> Stream.ofNullable(read(file)))
          .sorted(Comparator.comparing(Kept::time).reversed())
          .forEach(kept::add);
    } catch (IOException | UncheckedIOException e) {
      // Nothing has been kept yet.
    }
  }

  private static @Nullable Kept read(Path file) {
    Properties copy = AppFiles.read(file);
    Map<String, String> texts = new TreeMap<>();
    copy.stringPropertyNames().stream()
        .filter(key -> key.startsWith(TEXT))
        .forEach(key -> texts.put(key.substring(TEXT.length()), copy.getProperty(key)));
    try {
      return new Kept(
          file,
          copy.getProperty("lesson", ""),
          Instant.parse(copy.getProperty("time", "")),
          ScenarioFile.parse(file.toString(), copy.getProperty("scenario", "")).draft(),
          texts);
    } catch (BadFile | DateTimeParseException e) {
      return null;
    }
  }

  /** The latest first. */
  List<Kept> all() {
    return List.copyOf(kept);
  }

  /** Returns its file; null if it could not be kept. */
  @Nullable Path keep(OpenLesson tryout) {
    EditState work = tryout.tried();
    Map<String, String> copy = new TreeMap<>();
    copy.put("lesson", tryout.lesson().id());
    copy.put("scenario", ScenarioFile.format(work.draft()));
    if (work.codeChanged() || !work.source().equals(StoredSource.BUILT_IN)) {
      copy.put(TEXT + work.source().name(), work.code());
    }
    work.files().forEach(code -> copy.put(TEXT + code.source().name(), code.text()));
    // Named by its contents, so that the same change is kept only once.
    Path file =
        folder.resolve(
            "lesson-" + UUID.nameUUIDFromBytes(copy.toString().getBytes(UTF_8)) + ".properties");
    Properties properties = new Properties();
    properties.putAll(copy);
    properties.setProperty("time", Instant.now().toString());
    AppFiles.write(file, properties);
    Kept written = read(file);
    if (written == null) {
      return null;
    }
    kept.removeIf(each -> each.file().equals(file));
    kept.add(0, written);
    return file;
  }

  void drop(Path file) {
    kept.removeIf(each -> each.file().equals(file));
    AppFiles.delete(file);
  }
}
