package timeslice.cli.command;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import timeslice.cli.terminal.Terminal;
import timeslice.policy.PolicyKind;
import timeslice.scenario.file.NotWritten;
import timeslice.setting.Key;
import timeslice.simulation.load.BadInput;

/** A command and its options. Calls declare the options, because annotations are slow to read. */
public abstract class Command {
  private final String name;
  private final CommandSpec spec = CommandSpec.create();

  Command(String name, String... description) {
    this.name = name;
    spec.name(fullName())
        .usageMessage()
        .description(description)
        .sortOptions(false)
        .abbreviateSynopsis(true);
  }

  /** The commands that have a name. */
  public static List<Command> all() {
    return List.of(
        new RunCommand(),
        new SimulateCommand(),
        new CompareCommand(),
        new ExploreCommand(),
        new CheckCommand(),
        new WorksheetCommand(),
        new ExamplesCommand());
  }

  /** The command that runs when none is named. Its name is empty. */
  public static Command window(Desktop desktop) {
    return new WindowCommand(desktop);
  }

  /** Declares the options. */
  abstract void declare();

  abstract void execute(Arguments arguments, Terminal terminal) throws BadInput, NotWritten;

  public final String name() {
    return name;
  }

  public final String fullName() {
    return ("timeslice " + name).strip();
  }

  /** Runs the command, or prints the help or the version if the words ask for it. */
  public final void run(String[] words, Terminal terminal) throws BadInput, NotWritten {
    declare();
    spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.").build());
    spec.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Show the version.")
            .build());
    CommandLine parser =
        new CommandLine(spec).setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
    CommandLine.ParseResult parsed = parser.parseArgs(words);
    if (parsed.isUsageHelpRequested()) {
      if (spec.findOption("--set") != null) {
        spec.usageMessage().footer(reference());
      }
      terminal.print(parser.getUsageMessage(CommandLine.Help.Ansi.OFF).replace("\r\n", "\n"));
    } else if (parsed.isVersionHelpRequested()) {
      String version = Command.class.getPackage().getImplementationVersion();
      terminal.printLine("Timeslice " + (version == null ? "(development build)" : version));
    } else {
      execute(new Arguments(parsed), terminal);
    }
  }

  final void positional(String label, String description) {
    addPositional(
        Integer.toString(spec.positionalParameters().size()),
        "0..1",
        String.class,
        label,
        description);
  }

  final void option(String option, String label, String description) {
    spec.addOption(
        OptionSpec.builder(option)
            .type(String.class)
            .paramLabel(label)
            .description(description)
            .build());
  }

  final void flag(String option, String description) {
    spec.addOption(OptionSpec.builder(option).description(description).build());
  }

  /** Any number of words. */
  final void positionals(String label, String description) {
    addPositional("0..*", "0..*", String[].class, label, description);
  }

  private void addPositional(
      String index, String arity, Class<?> type, String label, String description) {
    spec.addPositional(
        PositionalParamSpec.builder()
            .index(index)
            .arity(arity)
            .type(type)
            .paramLabel(label)
            .description(description)
            .build());
  }

  final void file() {
    positionals(
        "FILE",
        "A scenario, a table of jobs, a project folder, or the .c files of a program. Put the"
            + " program's own arguments after --. Default: init_threads.json, or else the built-in"
            + " example.");
    option("-I", "FOLDER", "A folder in which #include looks. May be repeated.");
    option("-D", "NAME[=VALUE]", "Define a macro in every file of a program. May be repeated.");
    option(
        "--target",
        "NAME",
        "The program of a folder's makefile. Default: simulator, or else the first program.");
    option("--input", "FILE", "The file that a program reads as standard input.");
    option(
        "--signal",
        "NAME@MS",
        "Send a signal to a program at MS, as in TSTP@1500. May be repeated.");
    flag("--keep-going", "Let a program go on after a memory error.");
  }

  /** The options that override the scenario's settings. The policy has its own method. */
  final void overrides() {
    option("--library", "FILE", "Use this C file as the library.");
    option("--quantum", "MS", Key.QUANTUM.help + ", if the policy has one.");
    option("--seed", "N", Key.SEED.help + ".");
    option(
        "--set",
        "KEY=VALUE",
        "Override a key of the scheduler, as in --set cpus=2. May be repeated.");
  }

  /** The policies and the scheduler's keys, for the help of a command that takes them. */
  private static String[] reference() {
    List<String> lines = new ArrayList<>(List.of("", "Policies:"));
    for (PolicyKind policy : PolicyKind.values()) {
      lines.add(String.format("  %-13s %s", policy.id(), policy.title()));
    }
    lines.addAll(List.of("", "Keys for --set, with their default values:"));
    for (Key key : Key.Section.SCHEDULER.keys()) {
      lines.add(
          "  "
              + key.spelling.replace(' ', '-')
              + "="
              + key.usual
              + (PolicyKind.isCommon(key) ? "" : "   (" + PolicyKind.using(key) + ")"));
      lines.add("      " + key.help);
    }
    return lines.toArray(String[]::new);
  }

  /** Every command that writes files has this. */
  final void force() {
    flag(
        "--force",
        "Replace a file even if Timeslice did not write it. An input is never replaced.");
  }

  final void policy() {
    option("--policy", "P", "Use this policy. The policies are listed below.");
  }
}
