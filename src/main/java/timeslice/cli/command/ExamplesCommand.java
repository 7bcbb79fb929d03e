package timeslice.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import timeslice.cli.file.OutputKinds;
import timeslice.cli.terminal.Failure;
import timeslice.cli.terminal.Terminal;
import timeslice.scenario.file.NotWritten;
import timeslice.scenario.file.OutputFiles;
import timeslice.scenario.file.SafeSave;
import timeslice.simulation.load.Lesson;
import timeslice.simulation.report.Table;

/** {@code timeslice examples}: lists the lessons, or copies one to a folder. */
final class ExamplesCommand extends Command {
  ExamplesCommand() {
    super("examples", "Lists the lessons, or copies the files of one lesson to a folder.");
  }

  @Override
  void declare() {
    positional("NAME", "The lesson to copy.");
    positional("FOLDER", "Where to put it. Default: the current folder.");
    force();
  }

  @Override
  void execute(Arguments arguments, Terminal terminal) throws NotWritten {
    String name = arguments.positional(0);
    if (name == null) {
      Table table = new Table(List.of("Name", "Lesson"));
      Lesson.all().forEach(lesson -> table.add(lesson.id(), lesson.title()));
      terminal.print(table.text() + "\nCopy a lesson with \"timeslice examples NAME [FOLDER]\".\n");
      return;
    }
    Lesson lesson = lesson(name);
    Path folder = Arguments.toPath(Objects.requireNonNullElse(arguments.positional(1), ""));
    OutputFiles outputs = arguments.outputs().makingFolders();
    Map<Path, SafeSave.Content> files = new LinkedHashMap<>();
    for (Map.Entry<String, String> file : lesson.files().entrySet()) {
      outputs.claim(folder.resolve(file.getKey()), OutputKinds.LESSON);
      files.put(folder.resolve(file.getKey()), out -> out.write(file.getValue().getBytes(UTF_8)));
    }
    outputs.write(files);
    files.keySet().forEach(file -> terminal.printLine("Wrote " + file));
    terminal.printLine("Open it with \"timeslice " + folder.resolve(lesson.fileName()) + "\".");
  }

  private static Lesson lesson(String name) {
    for (Lesson lesson : Lesson.all()) {
      if (name.equalsIgnoreCase(lesson.id()) || name.equalsIgnoreCase(lesson.fileName())) {
        return lesson;
      }
    }
    throw Failure.badCall("there is no lesson \"" + name + "\"; \"timeslice examples\" lists them");
  }
}
