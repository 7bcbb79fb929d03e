package timeslice.simulation.load.make;

import static java.util.Objects.requireNonNull;
import static timeslice.simulation.load.make.Wildcards.indexOutside;
import static timeslice.simulation.load.make.Wildcards.words;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import timeslice.text.Text;

/** Reads the lines of a makefile into its variables and rules. */
final class MakefileParser {
  private static final Pattern MODIFIERS =
      Pattern.compile("^(?:(?:override|export|private)\\s+(?![:+?!]*=)){1,3}");

  private final Makefile makefile;
  private final MakeVariables variables;
  private final MakeConditions conditions;

  /** The recipe of the latest rule, while lines may still be added to it. */
  private @Nullable List<String> recipe;

  /** The targets of the latest rule, until its recipe begins. */
  private final List<String> redefined = new ArrayList<>();

  MakefileParser(Makefile makefile, MakeVariables variables) {
    this.makefile = makefile;
    this.variables = variables;
    conditions = new MakeConditions(variables);
  }

  void parse(String text) throws MakeError {
    makefile.disk.enter("its included files are");
    try {
      Iterator<String> lines = List.of(text.replace("\r", "").split("(?<!\\\\)\n")).iterator();
      while (lines.hasNext()) {
        line(lines.next(), lines);
      }
      conditions.requireAllClosed();
    } finally {
      makefile.disk.leave();
    }
  }

  private void line(String written, Iterator<String> lines) throws MakeError {
    if (written.startsWith("\t") && recipe != null) {
      if (conditions.active()) {
        addToRecipe(written.substring(1));
      }
      return;
    }
    String joined =
        Stream.of(written.split("\\\\\n", -1))
            .map(String::stripLeading)
            .collect(Collectors.joining(" "));
    String line = joined.split("(?<!\\\\)#", 2)[0].replace("\\#", "#").strip();
    if (line.isEmpty() || conditions.follow(line)) {
      return;
    }
    String bare = MODIFIERS.matcher(line).replaceFirst("");
    String word = MakeConditions.firstWord(bare);
    String rest = bare.substring(word.length()).strip();
    if (word.equals("define") && !rest.startsWith("=")) {
      String body = definition(lines);
      if (conditions.active()) {
        variables(line.replaceFirst("define", "") + (rest.endsWith("=") ? "" : "="), body);
      }
    } else if (conditions.active()) {
      recipe = null;
      if (!variables(line, "") && !directive(word, rest) && !line.startsWith("export ")) {
        rule(line);
      }
    }
  }

  private static String definition(Iterator<String> lines) throws MakeError {
    List<String> body = new ArrayList<>();
    int open = 1;
    while (lines.hasNext()) {
      String line = lines.next();
      String word = MakeConditions.firstWord(line.strip());
      open += word.equals("define") ? 1 : word.equals("endef") ? -1 : 0;
      if (open == 0) {
        return String.join("\n", body);
      }
      body.add(line);
    }
    throw new MakeError("an endef is missing");
  }

  /** Carries out the line if it is an assignment, and returns whether it is. */
  private boolean variables(String line, String body) throws MakeError {
    MakeVariables.Assignment assignment = assignment(line, body);
    if (assignment != null
        && variables != makefile.variables
        && assignment.operator().startsWith(":")) {
      // Inside $(eval), the value may use the variables of a loop or a call.
      assignment =
          new MakeVariables.Assignment(
              assignment.name(),
              ":=",
              variables.expand(assignment.text()).replace("$", "$$"),
              assignment.overrides());
    }
    if (assignment != null) {
      makefile.variables.assign(assignment);
    }
    return assignment != null;
  }

  private MakeVariables.@Nullable Assignment assignment(String line, String body) throws MakeError {
    String bare = MODIFIERS.matcher(line.strip()).replaceFirst("");
    int equals = indexOutside(bare, "=");
    int start = equals;
    while (start > 0 && ":+?!".indexOf(bare.charAt(start - 1)) >= 0) {
      start--;
    }
    if (equals < 0 || indexOutside(bare.substring(0, start), ":;") >= 0) {
      return null;
    }
    return new MakeVariables.Assignment(
        variables.expand(bare.substring(0, start)).strip(),
        bare.substring(start, equals + 1),
        bare.substring(equals + 1).strip() + body,
        line.strip().startsWith("override "));
  }

  private boolean directive(String word, String rest) throws MakeError {
    switch (word) {
      case "include", "-include", "sinclude" -> {
        for (String name : names(variables.expand(rest))) {
          // The compiler writes the .d files, and they only list headers.
          if (name.endsWith(".d")) {
            continue;
          }
          if (makefile.disk.exists(makefile.folder, name)) {
            makefile.include(MakeDisk.resolve(makefile.folder, name));
          } else if (word.equals("include") && !name.contains("depend")) {
            throw new MakeError("it includes " + Text.quote(name) + ", which is not there");
          }
        }
      }
      case "vpath" -> {
        List<String> words = words(variables.expand(rest).replace(':', ' '));
        if (words.size() > 1) {
          makefile.searchPaths.add(
              new Makefile.SearchPath(words.get(0), words.subList(1, words.size())));
        } else {
          makefile.searchPaths.removeIf(path -> words.isEmpty() || words.contains(path.pattern()));
        }
      }
      case "undefine" -> makefile.variables.undefine(variables.expand(rest).strip());
      case "export", "unexport" -> {}
      default -> {
        return false;
      }
    }
    return true;
  }

  /** The words of the text, with each wildcard replaced by the files that it matches. */
  private List<String> names(String text) throws MakeError {
    List<String> names = new ArrayList<>();
    for (String word : words(text)) {
      List<String> found =
          MakeDisk.hasWildcard(word) ? makefile.disk.glob(makefile.folder, word) : List.of();
      (found.isEmpty() ? List.of(word) : found).forEach(name -> names.add(Wildcards.plain(name)));
    }
    return names;
  }

  private void rule(String written) throws MakeError {
    String line =
        indexOutside(written, ":") < 0 ? variables.expand(written).replace("$", "$$") : written;
    int colon = indexOutside(line, ":");
    if (line.isBlank()) {
      return;
    } else if (colon < 0) {
      throw new MakeError(
          "the line "
              + Text.quote(written)
              + " is not a rule or a variable; a recipe begins with a tab");
    }
    List<String> targets = names(variables.expand(line.substring(0, colon)));
    boolean repeatable = line.startsWith("::", colon);
    String rest = line.substring(colon + (repeatable ? 2 : 1));
    MakeVariables.Assignment own = assignment(rest, "");
    if (own != null) {
      targets.forEach(
          target -> makefile.targetVariables.add(new Makefile.TargetVariable(target, own)));
      return;
    }
    int semicolon = indexOutside(rest, ";");
    String[] parts =
        variables.expand(semicolon < 0 ? rest : rest.substring(0, semicolon)).split(":", 2);
    String[] needs = parts[parts.length - 1].split("\\|", 2);
    List<String> prerequisites = names(needs[0]);
    List<String> orderOnly = names(needs.length > 1 ? needs[1] : "");
    List<String> lines = new ArrayList<>();
    recipe = lines;
    redefined.clear();
    redefined.addAll(repeatable ? List.of() : targets);
    for (String target : targets) {
      makefile.disk.spend(prerequisites.size());
      MakeRule rule =
          new MakeRule(target, prerequisites, orderOnly, lines, Wildcards.withoutSuffix(target));
      String stem =
          parts.length < 2 ? null : Wildcards.stem(Wildcards.plain(parts[0].strip()), target);
      add(stem == null ? rule : rule.filled(target, "", stem));
    }
    if (semicolon >= 0) {
      addToRecipe(rest.substring(semicolon + 1));
    }
  }

  private void add(MakeRule rule) {
    String target = rule.target();
    if (target.equals(".PHONY")) {
      makefile.phony.addAll(rule.prerequisites());
    } else if (target.contains("%")) {
      makefile.patterns.add(rule);
    } else if (target.matches("\\.[co](\\.\\w+)?")) {
      // A suffix rule, such as .c.o, is an older way to write %.o: %.c.
      makefile.patterns.add(
          new MakeRule(
              "%" + target.substring(2),
              List.of("%" + target.substring(0, 2)),
              List.of(),
              rule.recipe(),
              ""));
    } else {
      makefile.rules.computeIfAbsent(target, name -> new ArrayList<>()).add(rule);
    }
  }

  /** A target's later recipe replaces its earlier one. */
  @SuppressWarnings("ReferenceEquality") // The targets of one rule share one list of lines.
  private void addToRecipe(String line) {
    for (String target : redefined) {
      makefile
          .rules
          .getOrDefault(target, new ArrayList<>())
          .replaceAll(
              rule ->
                  rule.recipe() == recipe
                      ? rule
                      : new MakeRule(
                          target, rule.prerequisites(), rule.orderOnly(), List.of(), rule.stem()));
    }
    redefined.clear();
    requireNonNull(recipe).add(line);
  }
}
