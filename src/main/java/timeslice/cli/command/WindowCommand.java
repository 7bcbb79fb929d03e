package timeslice.cli.command;

import java.nio.file.Path;
import timeslice.cli.terminal.Terminal;
import timeslice.scenario.file.NotWritten;
import timeslice.simulation.load.BadInput;

/** {@code timeslice [FILE]}: opens the window, or simulates if the window cannot open. */
final class WindowCommand extends Command {
  private final Desktop desktop;

  WindowCommand(Desktop desktop) {
    super(
        "",
        "Shows how threads are scheduled. With no command, opens the window.",
        "",
        "Commands, each with its own --help:",
        "  run [FILE]       Run in the terminal in real time; Ctrl+Z prints the report.",
        "  simulate [FILE]  Run at full speed; print the console, report and statistics.",
        "  compare [FILE]   Run one workload under every policy.",
        "  explore FILE     Search a program's schedules for a bug.",
        "  check FOLDER     Check a student's own scheduler against the assignment.",
        "  worksheet OUT    Write exercises to print, and their answers.",
        "  examples [NAME]  List the lessons, or copy one to a folder.",
        "");
    this.desktop = desktop;
  }

  @Override
  void declare() {
    file();
  }

  @Override
  void execute(Arguments arguments, Terminal terminal) throws BadInput, NotWritten {
    Path file = arguments.file();
    String obstacle =
        desktop.open(file, arguments.concernsProgram() ? arguments.input().draft() : null);
    if (obstacle != null) {
      terminal.note(obstacle);
      terminal.note("running \"timeslice simulate\" instead");
      new SimulateCommand().execute(arguments, terminal);
    }
  }
}
