package timeslice.cli;

import java.nio.file.Path;
import timeslice.scenario.file.NotWritten;
import timeslice.simulation.load.BadInput;

/** {@code timeslice [FILE]}: the window, or else what {@code simulate} does. */
final class WindowCommand extends Command {
  private final Cli.Desktop desktop;

  WindowCommand(Cli.Desktop desktop) {
    super(
        "",
        "Shows how threads are scheduled. With no command, opens the window.",
        "",
        "Commands, each with its own --help:",
        "  run [FILE]       Run in the terminal in real time; Ctrl+Z prints the report.",
        "  simulate [FILE]  Run at full speed; print the console, report and statistics.",
        "  compare [FILE]   Run one workload under every policy.",
        "  explore FILE     Search a program's schedules for a bug.",
        "  worksheet OUT    Write exercises to print, and their answers.",
        "  examples [NAME]  List the lessons, or copy one out.",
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
      terminal.note("doing what \"timeslice simulate\" does instead");
      new SimulateCommand().execute(arguments, terminal);
    }
  }
}
