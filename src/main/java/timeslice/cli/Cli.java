package timeslice.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import timeslice.scenario.Draft;
import timeslice.scenario.file.NotWritten;
import timeslice.simulation.load.BadInput;
import timeslice.text.Text;

/** The command line: picks the command, and turns its failures into messages and a status. */
public final class Cli {
  static final int FAILED = 1;
  static final int BAD_CALL = 2;

  /** Opens the window. The command line knows nothing more about it. */
  @FunctionalInterface
  public interface Desktop {
    /**
     * Returns null once the window has been closed, or else why it could not open.
     *
     * @param file the scenario, or the first C file
     * @param program if the command line names C files, or tells a program anything: the scenario
     *     that says all that
     */
    @Nullable String open(@Nullable Path file, @Nullable Draft program);
  }

  private Cli() {}

  /** Returns the exit status. */
  public static int execute(String[] arguments, Terminal terminal, Desktop desktop) {
    List<Command> commands =
        List.of(
            new RunCommand(),
            new SimulateCommand(),
            new CompareCommand(),
            new ExploreCommand(),
            new CheckCommand(),
            new WorksheetCommand(),
            new ExamplesCommand());
    Command chosen = new WindowCommand(desktop);
    for (Command command : commands) {
      if (arguments.length > 0 && arguments[0].equals(command.name())) {
        chosen = command;
      }
    }
    int first = chosen instanceof WindowCommand ? 0 : 1;
    try {
      if (first == 0 && arguments.length > 0) {
        refuseMistyped(arguments[0], commands.stream().map(Command::name).toList());
      }
      execute(chosen, Arrays.copyOfRange(arguments, first, arguments.length), terminal);
      terminal.flush();
      return 0;
    } catch (CommandLine.ParameterException e) {
      return terminal.fail(
          BAD_CALL,
          "timeslice: " + explain(e, chosen) + "\nSee \"" + chosen.fullName() + " --help\".");
    } catch (BadInput e) {
      return terminal.fail(BAD_CALL, String.valueOf(e.getMessage()));
    } catch (NotWritten e) {
      return terminal.fail(
          e.why() == NotWritten.Why.FAILED ? FAILED : BAD_CALL, "timeslice: " + explain(e));
    } catch (Failure e) {
      return terminal.fail(e.status(), String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      return terminal.fail(
          FAILED,
          "timeslice: Java ran out of memory; give it more, as with java -Xmx2g -jar"
              + " timeslice.jar");
    } catch (RuntimeException | StackOverflowError e) {
      return terminal.fail(
          FAILED, "timeslice: an unexpected failure, which is a fault of Timeslice: " + e);
    }
  }

  private static void refuseMistyped(String word, List<String> commands) {
    if (word.matches("[A-Za-z]+") && !Files.exists(Path.of(word))) {
      String guess = Text.didYouMean(word, commands);
      throw Failure.badCall(
          "\""
              + word
              + "\" is neither a file nor a command"
              + (guess.isEmpty() ? "; the commands are " + String.join(", ", commands) : guess));
    }
  }

  private static String explain(NotWritten output) {
    return switch (output.why()) {
      case FAILED -> "cannot write " + output.getFile() + ": " + output.getReason();
      case FORBIDDEN -> output.getReason() + "; choose another name";
      case NEEDS_FORCE -> output.getReason() + "; choose another name, or add --force";
    };
  }

  private static String explain(CommandLine.ParameterException refusal, Command command) {
    if (!(refusal instanceof CommandLine.UnmatchedArgumentException unmatched)) {
      return String.valueOf(refusal.getMessage());
    }
    String word = unmatched.getUnmatched().get(0);
    if (!word.startsWith("-")) {
      return "\"" + word + "\" is one argument too many";
    }
    return "there is no option "
        + word
        + (command instanceof WindowCommand
            ? " for the window; put a command such as simulate first"
            : " for "
                + command.name()
                + Text.didYouMean(
                    word.replaceFirst("=.*", ""),
                    List.copyOf(refusal.getCommandLine().getCommandSpec().optionsMap().keySet())));
  }

  private static void execute(Command command, String[] arguments, Terminal terminal)
      throws BadInput, NotWritten {
    CommandLine parser =
        new CommandLine(command.spec()).setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
    CommandLine.ParseResult parsed = parser.parseArgs(arguments);
    if (parsed.isUsageHelpRequested()) {
      if (parser.getCommandSpec().findOption("--set") != null) {
        parser.getCommandSpec().usageMessage().footer(Command.reference());
      }
      terminal.print(parser.getUsageMessage(CommandLine.Help.Ansi.OFF).replace("\r\n", "\n"));
    } else if (parsed.isVersionHelpRequested()) {
      terminal.print(
          "Timeslice "
              + Objects.requireNonNullElse(
                  Cli.class.getPackage().getImplementationVersion(), "(development build)")
              + "\n");
    } else {
      command.execute(new Arguments(parsed), terminal);
    }
  }
}
