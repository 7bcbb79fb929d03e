package timeslice.simulation.load.make;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import timeslice.scenario.file.FileBytes;

/** The variables and rules of a makefile, and the search for the rule that makes a target. */
final class Makefile {
  /** A variable that holds only for the targets that match, and for their prerequisites. */
  record TargetVariable(String pattern, MakeVariables.Assignment assignment) {}

  /** A line such as {@code vpath %.c src}. */
  record SearchPath(String pattern, List<String> folders) {}

  private static final List<String> NAMES = List.of("GNUmakefile", "makefile", "Makefile");
  private static final int LONGEST_CHAIN = 3;
  private static final String BUILT_IN_VARIABLES =
      """
      COMPILE.c = $(CC) $(CFLAGS) $(CPPFLAGS) $(TARGET_ARCH) -c
      LINK.c = $(CC) $(CFLAGS) $(CPPFLAGS) $(LDFLAGS) $(TARGET_ARCH)
      LINK.o = $(CC) $(LDFLAGS) $(TARGET_ARCH)
      OUTPUT_OPTION = -o $@
      """;
  private static final String BUILT_IN_RULES =
      """
      %: %.c ; $(LINK.c) $^ $(LOADLIBES) $(LDLIBS) -o $@
      %: %.o ; $(LINK.o) $^ $(LOADLIBES) $(LDLIBS) -o $@
      %.o: %.c ; $(COMPILE.c) $(OUTPUT_OPTION) $<
      """;

  final Path folder;
  final MakeDisk disk;

  /** The variables of make's command line, which a make that it calls gets too. */
  final Map<String, String> given;

  final MakeVariables variables;

  /** In the order of the file. */
  final Map<String, List<MakeRule>> rules = new LinkedHashMap<>();

  final List<MakeRule> patterns = new ArrayList<>();
  final List<TargetVariable> targetVariables = new ArrayList<>();
  final List<SearchPath> searchPaths = new ArrayList<>();
  final Set<String> phony = new HashSet<>();

  /** The files that are being read, each inside the one before. */
  private final List<Path> reading = new ArrayList<>();

  /** Reads the file. */
  Makefile(Path folder, Path file, Map<String, String> given, MakeDisk disk) throws MakeError {
    this.folder = folder;
    this.disk = disk;
    this.given = given;
    variables = new MakeVariables(this, null);
    Map.of(
            "CC",
            "cc",
            "CXX",
            "g++",
            "LD",
            "ld",
            "AR",
            "ar",
            "ARFLAGS",
            "rv",
            "RM",
            "rm -f",
            "MAKE",
            "make",
            "CURDIR",
            absolute("."),
            "PWD",
            absolute("."))
        .forEach((name, value) -> variables.set(name, value, "default"));
    given.forEach((name, value) -> variables.set(name, value, MakeVariables.COMMAND_LINE));
    new MakefileParser(this, variables).parse(BUILT_IN_VARIABLES);
    include(file);
    new MakefileParser(this, variables).parse(BUILT_IN_RULES);
  }

  /** The file that make reads in a folder; null if there is none. */
  static @Nullable Path in(Path folder) {
    return NAMES.stream().map(folder::resolve).filter(FileBytes::existsAt).findFirst().orElse(null);
  }

  void include(Path file) throws MakeError {
    // A file may include itself once or twice if a condition then stops it.
    if (Collections.frequency(reading, file) > 2) {
      throw new MakeError(file.getFileName() + " includes itself");
    }
    reading.add(file);
    String name = file.startsWith(folder) ? folder.relativize(file).toString() : file.toString();
    variables.set("MAKEFILE_LIST", (variables.value("MAKEFILE_LIST") + " " + name).strip(), "file");
    new MakefileParser(this, variables).parse(disk.read(file));
    reading.remove(reading.size() - 1);
  }

  /** A path that is not one word to make, as on Windows, stays relative. */
  String absolute(String name) throws MakeError {
    String path = MakeDisk.resolve(folder, name).toString();
    return path.matches("[^\\s:\\\\%$#()'\"&;*?\\[=,]*") ? path : name;
  }

  /** The targets that a user can name, with the default goal first. */
  List<String> goals() throws MakeError {
    return Stream.concat(
            Wildcards.words(variables.value(".DEFAULT_GOAL")).stream(),
            rules.keySet().stream().filter(name -> !name.startsWith(".") || name.contains("/")))
        .distinct()
        .toList();
  }

  /** The name under which a file is found, perhaps through VPATH; null if it is nowhere. */
  @Nullable String locate(String name) throws MakeError {
    if (disk.exists(folder, name)) {
      return name;
    }
    List<SearchPath> paths = new ArrayList<>(searchPaths);
    paths.add(new SearchPath("%", Wildcards.words(variables.value("VPATH").replace(':', ' '))));
    for (SearchPath path : paths) {
      for (String other : path.folders()) {
        if (Wildcards.stem(path.pattern(), name) != null
            && disk.exists(folder, other + "/" + name)) {
          return other + "/" + name;
        }
      }
    }
    return null;
  }

  /** The rules that make a target, each with all its prerequisites. Only :: gives more than one. */
  List<MakeRule> rulesFor(String target) throws MakeError {
    List<MakeRule> own = rules.getOrDefault(target, List.of());
    List<MakeRule> found =
        new ArrayList<>(own.stream().filter(rule -> !rule.recipe().isEmpty()).toList());
    if (found.isEmpty()) {
      MakeRule implicit = phony.contains(target) ? null : implicit(target, 0);
      if (implicit == null && own.isEmpty()) {
        return List.of();
      }
      found.add(
          implicit != null ? implicit : new MakeRule(target, List.of(), List.of(), List.of(), ""));
    }
    for (MakeRule rule : own) {
      if (rule.recipe().isEmpty()) {
        disk.spend(found.get(0).prerequisites().size());
        found.set(0, found.get(0).followedBy(rule));
      }
    }
    return found;
  }

  /** The pattern rule with the shortest stem whose prerequisites are there, or else can be made. */
  private @Nullable MakeRule implicit(String target, int chain) throws MakeError {
    List<MakeRule> matches = new ArrayList<>();
    boolean hasType = target.matches(".*\\.[choa]");
    for (MakeRule pattern : patterns) {
      disk.spend(target.length());
      String start = pattern.target().contains("/") ? "" : Wildcards.folderOf(target);
      String stem = Wildcards.stem(pattern.target(), target.substring(start.length()));
      boolean tooGeneral = pattern.target().equals("%") && (hasType || chain > 0);
      if (stem != null && !stem.isEmpty() && !tooGeneral && !pattern.recipe().isEmpty()) {
        matches.add(pattern.filled(target, start, stem));
      }
    }
    // Make links x from x.o if the makefile mentions x.o, and else straight from x.c.
    if (isMentioned(target + ".o", target)) {
      matches.removeIf(rule -> rule.recipe().get(0).contains("$(LINK.c) $^ $(LOADLIBES)"));
    }
    matches.sort(Comparator.comparingInt(rule -> rule.stem().length()));
    for (boolean chained : List.of(false, true)) {
      for (MakeRule rule : matches) {
        boolean possible = true;
        for (String name : rule.prerequisites()) {
          possible =
              possible
                  && (isMentioned(name, target)
                      || locate(name) != null
                      || (chained && chain < LONGEST_CHAIN && implicit(name, chain + 1) != null));
        }
        if (possible) {
          return rule;
        }
      }
    }
    return null;
  }

  private boolean isMentioned(String name, String target) {
    return rules.containsKey(name)
        || rules.getOrDefault(target, List.of()).stream()
            .anyMatch(rule -> rule.prerequisites().contains(name));
  }
}
