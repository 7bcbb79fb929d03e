package timeslice.ui.model.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import timeslice.c.Launch;
import timeslice.c.libc.Libc;
import timeslice.scenario.Draft;
import timeslice.scenario.field.Fields;
import timeslice.scenario.json.ScenarioFile;
import timeslice.scenario.problem.BadFile;
import timeslice.setting.Key;
import timeslice.simulation.load.Input;
import timeslice.simulation.load.Project;

/** The course's init_threads.json, which the student's own program reads too. */
public final class CourseFile {
  private static final List<Key> KEYS =
      List.of(Key.NAME, Key.ENTRY_FUNCTION, Key.PRIORITY, Key.CANCEL_MODE);
  private static final Pattern MAIN = Pattern.compile("\\bmain\\s*\\(");
  private static final Pattern OF_THE_COURSE =
      Pattern.compile("StartSchedulingSimulation|\"[./]*init_threads\\.json\"");

  private CourseFile() {}

  public static boolean isNameOf(Path file) {
    return Input.DEFAULT_FILE.equalsIgnoreCase(String.valueOf(file.getFileName()));
  }

  /** Whether the folder has a program that is a solution of the assignment, or the start of one. */
  public static boolean hasReaderIn(Path folder) {
    try {
      List<String> texts =
          Project.read(folder, "").files().stream()
              .map(file -> StoredSource.read(file).text().text())
              .toList();
      return Stream.of(MAIN, OF_THE_COURSE)
          .allMatch(sign -> texts.stream().anyMatch(text -> sign.matcher(text).find()));
    } catch (BadFile e) {
      return false;
    }
  }

  /** The keys of this draft that the course's format lacks. */
  public static Set<String> foreignKeys(Draft draft) {
    Set<String> keys = new LinkedHashSet<>(draft.top().members().keySet());
    if (!draft.scheduler().members().isEmpty()) {
      keys.add("Scheduler");
    }
    draft.threads().forEach(thread -> keys.addAll(thread.members().keySet()));
    KEYS.forEach(key -> keys.remove(key.spelling));
    return keys;
  }

  /** The draft with all four keys in each thread, since a student's parser expects them. */
  public static Draft filled(Draft draft) {
    return draft.withThreads(
        draft.threads().stream().map(thread -> filled(thread, thread)).toList());
  }

  private static Fields filled(Fields thread, Fields into) {
    Fields all = into;
    for (Key key : KEYS) {
      all = all.find(key) == null ? all.with(key, thread.orUsual(key)) : all;
    }
    return all;
  }

  /** What the program reads: the file as it is, or else the form's threads in the file's layout. */
  static String text(Draft draft, @Nullable StoredScenario stored) {
    if (stored != null && isNameOf(stored.file()) && draft.equals(stored.parsed().draft())) {
      return new String(stored.parsed().original().bytes, UTF_8);
    }
    Draft plain =
        new Draft(
            Fields.EMPTY,
            Fields.EMPTY,
            draft.threads().stream().map(thread -> filled(thread, Fields.EMPTY)).toList());
    try {
      return new String(
          ScenarioFile.rewrite(plain, stored == null ? null : stored.parsed()).bytes(), UTF_8);
    } catch (BadFile e) {
      return ScenarioFile.format(plain);
    }
  }

  /** The same program, whose init_threads.json holds this text. */
  static Launch reading(Launch launch, String text) {
    Libc.Folder disk = launch.folder() instanceof Overlay old ? old.disk() : launch.folder();
    return launch.withFolder(new Overlay(disk, text));
  }

  private record Overlay(Libc.@Nullable Folder disk, String text) implements Libc.Folder {
    @Override
    public byte @Nullable [] read(String path) {
      if (path.replaceFirst("^(\\./+)+", "").equals(Input.DEFAULT_FILE)) {
        return text.getBytes(UTF_8);
      }
      return disk == null ? null : disk.read(path);
    }
  }
}
