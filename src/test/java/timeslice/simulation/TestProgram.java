package timeslice.simulation;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import timeslice.c.CodeRun;
import timeslice.c.lex.CompileError;
import timeslice.kernel.event.Event;
import timeslice.scenario.Draft;
import timeslice.scenario.problem.BadFile;
import timeslice.setting.Key;
import timeslice.simulation.load.Input;
import timeslice.simulation.load.ProgramFiles;

/** A run of a program whose files are texts, with its events. */
final class TestProgram {
  static final String HEADERS =
      "#include <assert.h>\n#include <pthread.h>\n#include <semaphore.h>\n#include <stdio.h>\n"
          + "#include <stdlib.h>\n#include <string.h>\n#include <unistd.h>\n#line 1\n";

  final Simulation simulation;
  final CodeRun code;
  final List<Event> events = new ArrayList<>();

  TestProgram(Setup setup) {
    simulation = new Simulation(setup);
    code = simulation.code();
    simulation.listen(events::add);
  }

  /** The source is p.c, with the usual headers. Each setting is as in "cpus=2". */
  static TestProgram of(String source, String... settings) {
    try {
      return new TestProgram(setup(Map.of("p.c", HEADERS + source), settings));
    } catch (CompileError e) {
      throw new AssertionError(e);
    }
  }

  /** The same, but the program goes on after a memory error. */
  static TestProgram goingOn(String source) {
    Draft draft = Draft.ofProgram(List.of("p.c"));
    draft = draft.withTop(draft.top().with(Key.KEEP_GOING, "true"));
    try {
      return new TestProgram(setup(draft, Map.of("p.c", HEADERS + source)));
    } catch (CompileError e) {
      throw new AssertionError(e);
    }
  }

  /** The program is those of the files that end in .c, by name. */
  static Setup setup(Map<String, String> files, String... settings) throws CompileError {
    Draft draft =
        Draft.ofProgram(
            files.keySet().stream().filter(name -> name.endsWith(".c")).sorted().toList());
    for (String setting : settings) {
      draft =
          draft.withScheduler(
              draft.scheduler().with(Input.setting(setting.split("=")[0]), setting.split("=")[1]));
    }
    return setup(draft, files);
  }

  private static Setup setup(Draft draft, Map<String, String> files) throws CompileError {
    Map<Path, String> texts = new HashMap<>();
    files.forEach((name, text) -> texts.put(Path.of(name), text));
    try {
      return new Setup(
          draft.check(null).scenario(),
          null,
          new ProgramFiles(draft.program(), null, texts).compile());
    } catch (BadFile e) {
      throw new AssertionError(e);
    }
  }

  static String resource(String name) {
    try (InputStream in = TestProgram.class.getResourceAsStream("/programs/" + name)) {
      return new String(in.readAllBytes(), UTF_8).replace("\r", "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** One of the test programs, with the header that it may include. */
  static Map<String, String> files(String source) {
    return Map.of("p.c", source, "preprocessor.h", resource("preprocessor.h"));
  }

  TestProgram toEnd() {
    simulation.runToEnd(Progress.NONE);
    return this;
  }

  List<String> findings() {
    return code.findings().stream().map(found -> found.kind() + " " + found.text()).toList();
  }

  List<String> warnings() {
    return eventsOf(Event.Warned.class).stream().map(Event.Warned::text).toList();
  }

  <T extends Event> List<T> eventsOf(Class<T> sort) {
    return events.stream().filter(sort::isInstance).map(sort::cast).toList();
  }
}
