package timeslice.simulation.load.make;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Goes through a makefile's recipes as {@code make -n} does, to find the programs that it links.
 */
public final class DryRun {
  private final MakeDisk disk;
  private final Toolchain tools;
  private final Makefile top;

  /** The folders whose default goal has been followed for the sake of a library. */
  private final Set<Path> prepared = new HashSet<>();

  private @Nullable MakeError firstError;

  /** Reads the makefile. */
  public DryRun(Path makefile, MakeBounds bounds) throws MakeError {
    Path file = makefile.toAbsolutePath().normalize();
    disk = new MakeDisk(bounds);
    tools = new Toolchain(disk, this::prepare);
    top = new Makefile(file.resolveSibling(""), file, Map.of(), disk);
    // A user types make first, which may copy headers or build a library for the other targets.
    prepare(top.folder);
  }

  /** The file that make reads in a folder; null if there is none. */
  public static @Nullable Path makefileIn(Path folder) {
    return Makefile.in(folder);
  }

  /** The program that a target links, or that has this name; null if there is none. */
  public @Nullable LinkedProgram program(String name) throws MakeError {
    String target = Wildcards.plain(name);
    List<LinkedProgram> linked = top.rules.containsKey(target) ? linkedBy(target) : List.of();
    if (!linked.isEmpty()) {
      return best(linked, target);
    }
    for (LinkedProgram program : programs()) {
      if (program.name().equals(target) || program.target().equals(target)) {
        return program;
      }
    }
    linked = top.rulesFor(target).isEmpty() ? List.of() : linkedBy(target);
    return linked.isEmpty() ? null : best(linked, target);
  }

  /** The program simulator if the makefile links one, or else its first. */
  public LinkedProgram usualProgram() throws MakeError {
    String usual = "simulator";
    List<LinkedProgram> own = top.rules.containsKey(usual) ? linkedBy(usual) : List.of();
    List<LinkedProgram> all = own.isEmpty() ? programs() : List.of(best(own, usual));
    if (all.isEmpty()) {
      throw firstError != null ? firstError : new MakeError("it links no program");
    }
    return all.stream()
        .filter(program -> program.name().equals(usual))
        .findFirst()
        .orElse(all.get(0));
  }

  /** The programs of all targets that can be followed, each once. */
  public List<LinkedProgram> programs() throws MakeError {
    Map<String, LinkedProgram> programs = new LinkedHashMap<>();
    for (String goal : top.goals()) {
      try {
        linkedBy(goal);
      } catch (MakeError e) {
        passOver(e);
      }
      tools.programs.forEach(
          program -> programs.putIfAbsent(program.target() + " " + program.name(), program));
    }
    return List.copyOf(programs.values());
  }

  private static LinkedProgram best(List<LinkedProgram> linked, String target) {
    return Stream.of(
            linked.stream().filter(program -> program.name().equals(target)),
            linked.stream().filter(program -> program.target().equals(target)))
        .flatMap(programs -> programs)
        .findFirst()
        .orElse(linked.get(0));
  }

  private void passOver(MakeError error) throws MakeError {
    if (disk.isSpent()) {
      throw error;
    }
    firstError = firstError == null ? error : firstError;
  }

  private List<LinkedProgram> linkedBy(String target) throws MakeError {
    tools.programs.clear();
    make(top, target, top.variables, new HashSet<>());
    return List.copyOf(tools.programs);
  }

  private void prepare(Path folder) throws MakeError {
    if (Makefile.in(folder) != null && prepared.add(folder)) {
      int linked = tools.programs.size();
      try {
        subMake(List.of(), folder, Map.of());
      } catch (MakeError e) {
        passOver(e);
      }
      tools.programs.subList(linked, tools.programs.size()).clear();
    }
  }

  private void make(Makefile makefile, String target, MakeVariables outer, Set<String> done)
      throws MakeError {
    if (!done.add(target)) {
      return;
    }
    disk.enter("its targets are");
    try {
      MakeVariables variables = outer.inner();
      disk.spend(makefile.targetVariables.size());
      for (Makefile.TargetVariable own : List.copyOf(makefile.targetVariables)) {
        if (Wildcards.stem(own.pattern(), target) != null) {
          variables.assign(own.assignment());
        }
      }
      for (MakeRule rule : makefile.rulesFor(target)) {
        for (List<String> names : List.of(rule.prerequisites(), rule.orderOnly())) {
          for (String name : names) {
            disk.spend(1);
            make(makefile, name, variables, done);
          }
        }
        MakeVariables automatic = automatic(rule, variables);
        for (String line : rule.recipe()) {
          for (String part : automatic.expand(line).split("(?<!\\\\)\n", -1)) {
            follow(part.replaceFirst("^[\\s@+-]+", ""), makefile, target);
          }
        }
      }
    } finally {
      disk.leave();
    }
  }

  private static MakeVariables automatic(MakeRule rule, MakeVariables outer) throws MakeError {
    List<String> found = new ArrayList<>();
    for (String name : rule.prerequisites()) {
      // An object is made afresh here, even if an old one lies on the search path.
      found.add(
          name.endsWith(".o")
              ? name
              : Objects.requireNonNullElse(outer.makefile.locate(name), name));
    }
    String all = String.join(" ", new LinkedHashSet<>(found));
    Map<String, String> values =
        Map.of(
            "@",
            rule.target(),
            "<",
            found.isEmpty() ? "" : found.get(0),
            "^",
            all,
            "?",
            all,
            "+",
            String.join(" ", found),
            "|",
            String.join(" ", rule.orderOnly()),
            "*",
            rule.stem());
    MakeVariables variables = outer.inner();
    for (Map.Entry<String, String> value : values.entrySet()) {
      String text = value.getValue();
      variables.set(value.getKey(), text, "automatic");
      variables.set(value.getKey() + "F", outer.each(text, Wildcards::fileOf), "automatic");
      variables.set(
          value.getKey() + "D",
          outer.each(
              text, name -> name.contains("/") ? name.substring(0, name.lastIndexOf('/')) : "."),
          "automatic");
    }
    return variables;
  }

  private void follow(String line, Makefile makefile, String target) throws MakeError {
    Path folder = makefile.folder;
    Deque<Path> outside = new ArrayDeque<>();
    for (List<String> command : ShellLine.commands(line, makefile)) {
      List<String> words = command.subList(1, command.size());
      switch (command.get(0)) {
        case "(" -> outside.push(folder);
        case ")" -> folder = outside.isEmpty() ? folder : outside.pop();
        case "cd" -> folder = words.isEmpty() ? folder : MakeDisk.resolve(folder, words.get(0));
        case "make", "gmake" -> subMake(words, folder, makefile.given);
        default -> tools.follow(command, folder, target);
      }
    }
  }

  /** Follows a call of make with these words. */
  private void subMake(List<String> words, Path start, Map<String, String> inherited)
      throws MakeError {
    Path folder = start;
    String named = null;
    Map<String, String> given = new HashMap<>(inherited);
    List<String> goals = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      if (word.startsWith("-C") || word.startsWith("-f")) {
        String value =
            word.length() == 2 && i + 1 < words.size() ? words.get(++i) : word.substring(2);
        folder = word.startsWith("-C") ? MakeDisk.resolve(folder, value) : folder;
        named = word.startsWith("-f") ? value : named;
      } else if (!word.startsWith("-") && word.contains("=")) {
        given.put(word.substring(0, word.indexOf('=')), word.substring(word.indexOf('=') + 1));
      } else if (!word.startsWith("-") && !word.matches("\\d+")) {
        goals.add(Wildcards.plain(word));
      }
    }
    Path file = named == null ? Makefile.in(folder) : MakeDisk.resolve(folder, named);
    if (file == null) {
      throw new MakeError("it calls make in " + folder.getFileName() + ", which has no makefile");
    }
    Makefile makefile = new Makefile(folder, file, given, disk);
    Set<String> done = new HashSet<>();
    for (String goal : goals.isEmpty() ? makefile.goals().stream().limit(1).toList() : goals) {
      make(makefile, goal, makefile.variables, done);
    }
  }
}
