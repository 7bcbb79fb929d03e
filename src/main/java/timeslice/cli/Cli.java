package timeslice.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import picocli.CommandLine;
import timeslice.cli.command.Command;
import timeslice.cli.command.Desktop;
import timeslice.cli.terminal.Failure;
import timeslice.cli.terminal.Terminal;
import timeslice.scenario.file.NotWritten;
import timeslice.simulation.load.BadInput;
import timeslice.text.Text;

/** The command line: picks the command, and turns its failures into messages and a status. */
public final class Cli {
  private Cli() {}

  /** Returns the exit status. */
  public static int execute(String[] arguments, Terminal terminal, Desktop desktop) {
    List<Command> commands = Command.all();
    Command chosen = Command.window(desktop);
    for (Command command : commands) {
      if (arguments.length > 0 && arguments[0].equals(command.name())) {
        chosen = command;
      }
    }
    int first = chosen.name().isEmpty() ? 0 : 1;
    try {
      if (first == 0 && arguments.length > 0) {
        refuseMistyped(arguments[0], commands.stream().map(Command::name).toList());
      }
      chosen.run(Arrays.copyOfRange(arguments, first, arguments.length), terminal);
      terminal.flush();
      return 0;
    } catch (CommandLine.ParameterException e) {
      return terminal.fail(
          Failure.BAD_CALL,
          "timeslice: " + explain(e, chosen) + "\nSee \"" + chosen.fullName() + " --help\".");
    } catch (BadInput e) {
      return terminal.fail(Failure.BAD_CALL, String.valueOf(e.getMessage()));
    } catch (NotWritten e) {
      return terminal.fail(
          e.why() == NotWritten.Why.FAILED ? Failure.FAILED : Failure.BAD_CALL,
          "timeslice: " + explain(e));
    } catch (Failure e) {
      return terminal.fail(e.status(), String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      return terminal.fail(
          Failure.FAILED,
          "timeslice: Java ran out of memory; give it more, for example with java -Xmx2g -jar"
              + " timeslice.jar");
    } catch (RuntimeException | StackOverflowError e) {
      return terminal.fail(
          Failure.FAILED, "timeslice: something failed because of a bug in Timeslice: " + e);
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
        + (command.name().isEmpty()
            ? " for the window; put a command such as simulate first"
            : " for "
                + command.name()
                + Text.didYouMean(
                    word.replaceFirst("=.*", ""),
                    List.copyOf(refusal.getCommandLine().getCommandSpec().optionsMap().keySet())));
  }
}
