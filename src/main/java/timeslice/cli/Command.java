package timeslice.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import timeslice.policy.PolicyKind;
import timeslice.scenario.file.NotWritten;
import timeslice.setting.Key;
import timeslice.simulation.load.BadInput;

/** A command and its options. They are declared by calls, as annotations would slow every start. */
abstract class Command {
  private final String name;
  private final CommandLine.Model.CommandSpec spec = CommandLine.Model.CommandSpec.create();

  Command(String name, String... description) {
    this.name = name;
    spec.name(fullName())
        .usageMessage()
        .description(description)
        .sortOptions(false)
        .abbreviateSynopsis(true);
  }

  abstract void declare();

  abstract void execute(Arguments arguments, Terminal terminal) throws BadInput, NotWritten;

  final String name() {
    return name;
  }

  final String fullName() {
    return ("timeslice " + name).strip();
  }

  final CommandLine.Model.CommandSpec spec() {
    declare();
    spec.addOption(
        CommandLine.Model.OptionSpec.builder("-h", "--help")
            .usageHelp(true)
            .description("Show this help.")
            .build());
    spec.addOption(
        CommandLine.Model.OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Show the version.")
            .build());
    return spec;
  }

  final void positional(String label, String description) {
    String index = Integer.toString(spec.positionalParameters().size());
    spec.addPositional(
        CommandLine.Model.PositionalParamSpec.builder()
            .index(index)
            .arity("0..1")
            .type(String.class)
            .paramLabel(label)
            .description(description)
            .build());
  }

  final void option(String option, String label, String description) {
    spec.addOption(
        CommandLine.Model.OptionSpec.builder(option)
            .type(String.class)
            .paramLabel(label)
            .description(description)
            .build());
  }

  final void flag(String option, String description) {
    spec.addOption(CommandLine.Model.OptionSpec.builder(option).description(description).build());
  }

  /** Any number of words. */
  final void positionals(String label, String description) {
    spec.addPositional(
        CommandLine.Model.PositionalParamSpec.builder()
            .index("0..*")
            .arity("0..*")
            .type(String[].class)
            .paramLabel(label)
            .description(description)
            .build());
  }

  final void file() {
    positionals(
        "FILE",
        "A scenario, a table of jobs, or the .c files of a program, whose arguments follow"
            + " a --. Without it: init_threads.json, or else the built-in example.");
    option("-I", "FOLDER", "Where a program's #include looks. May be repeated.");
    option("--input", "FILE", "What a program reads from standard input.");
  }

  /** The options that override the file, the policy aside. */
  final void overrides() {
    option("--library", "FILE", "Use this C file as the library.");
    option("--quantum", "MS", Key.QUANTUM.help + ", where the policy has one.");
    option("--seed", "N", Key.SEED.help + ".");
    option(
        "--set",
        "KEY=VALUE",
        "Override a key of the scheduler, as in --set cpus=2. May be repeated.");
  }

  /** The policies and the scheduler's keys, for the help of a command that takes them. */
  static String[] reference() {
    List<String> lines = new ArrayList<>(List.of("", "Policies:"));
    for (PolicyKind policy : PolicyKind.values()) {
      lines.add(String.format("  %-13s %s", policy.id(), policy.title()));
    }
    lines.addAll(List.of("", "Keys for --set, with their usual values:"));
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
    option("--policy", "P", "Use this policy, one of those below.");
  }
}
