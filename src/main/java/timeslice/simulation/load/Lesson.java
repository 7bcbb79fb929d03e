package timeslice.simulation.load;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import timeslice.c.Library;
import timeslice.c.lex.CompileError;
import timeslice.scenario.Draft;
import timeslice.scenario.json.ScenarioFile;
import timeslice.scenario.problem.BadFile;
import timeslice.setting.Key;
import timeslice.simulation.Setup;
import timeslice.text.Resources;

/** One of the example scenarios that the jar carries. */
public record Lesson(String id, String group) {

  /** In teaching order. A jar's folders cannot be listed, so an index names them. */
  public static List<Lesson> all() {
    List<Lesson> lessons = new ArrayList<>();
    String group = "";
    for (String line : read("index.txt").lines().toList()) {
      if (line.startsWith("# ")) {
        group = line.substring(2);
      } else if (!line.isBlank()) {
        lessons.add(new Lesson(line.split(":", 2)[0], group));
      }
    }
    return lessons;
  }

  public String fileName() {
    return id + ".json";
  }

  public Draft draft() {
    try {
      return ScenarioFile.parse(fileName(), read(fileName())).draft();
    } catch (BadFile e) {
      throw new IllegalStateException(e);
    }
  }

  public String title() {
    return draft().top().get(Key.TITLE);
  }

  /** What the lesson teaches, from its line of the index. */
  public String sentence() {
    return read("index.txt")
        .lines()
        .filter(line -> line.startsWith(id + ":"))
        .map(line -> line.substring(id.length() + 1).strip())
        .findFirst()
        .orElse("");
  }

  /** Ready to run. */
  public Setup setup() {
    Draft draft = draft();
    Map<String, String> files = files();
    try {
      String name = draft.top().get(Key.LIBRARY);
      Library library = name.isEmpty() ? Library.builtIn() : Library.compile(name, read(name));
      Map<Path, String> texts = new HashMap<>();
      files.forEach((file, text) -> texts.put(Path.of(file).toAbsolutePath().normalize(), text));
      return new Setup(
          requireNonNull(draft.check(library.entryFunctions()).scenario()),
          draft.needsLibrary() ? library : null,
          draft.isProgram() ? new ProgramFiles(draft.program(), null, texts).compile() : null);
    } catch (CompileError | BadFile e) {
      throw new IllegalStateException(e);
    }
  }

  /** The text of its files by name: the scenario, and then its C files. */
  public Map<String, String> files() {
    Map<String, String> files = new LinkedHashMap<>();
    files.put(fileName(), read(fileName()));
    String library = draft().top().get(Key.LIBRARY);
    if (!library.isEmpty()) {
      files.put(library, read(library));
    }
    draft().program().files().forEach(name -> files.put(name, read(name)));
    return files;
  }

  private static String read(String name) {
    return Resources.text("assets/examples/" + name);
  }
}
