package timeslice.simulation.load.make;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import timeslice.scenario.file.FileBytes;

/** Works out what gcc, ar and cp would write, as the C files that each result is made of. */
final class Toolchain {
  /** Follows the makefile that builds a library, if the folder has one. */
  @FunctionalInterface
  interface LibraryMaker {
    void make(Path folder) throws MakeError;
  }

  private static final Pattern COMPILER =
      Pattern.compile(
          "(.*-)?(gcc|cc|clang|tcc|c89|c99|g\\+\\+|c\\+\\+|clang\\+\\+|ld)(-?[\\d.]+)?(\\.exe)?");

  /** The supplied headers stand in for what these folders hold, on every computer alike. */
  private static final Pattern SYSTEM_HEADERS =
      Pattern.compile("/(usr(/local)?|opt/homebrew|opt/local)/(include|lib|opt|Cellar)(/.*)?");

  private static final Set<String> JOINED = Set.of("-o", "-I", "-D", "-U", "-L", "-l");
  private static final Set<String> FOLDERS = Set.of("-I", "-iquote", "-isystem", "-idirafter");
  private static final Set<String> SEPARATE =
      Set.of(
          "-iquote",
          "-isystem",
          "-idirafter",
          "-include",
          "-MF",
          "-MT",
          "-MQ",
          "-x",
          "-Xlinker",
          "-arch",
          "-T",
          "-z",
          "-framework");

  /** The objects and libraries that have been made. */
  final Map<Path, List<Compilation>> made = new HashMap<>();

  final List<LinkedProgram> programs = new ArrayList<>();

  /** For a folder into which headers are copied, the folders that they come from. */
  private final Map<Path, Set<Path>> copiedHeaders = new HashMap<>();

  private final MakeDisk disk;
  private final LibraryMaker libraries;

  Toolchain(MakeDisk disk, LibraryMaker libraries) {
    this.disk = disk;
    this.libraries = libraries;
  }

  /** Any other command is passed over. */
  void follow(List<String> command, Path folder, String target) throws MakeError {
    String tool = Wildcards.fileOf(command.get(0));
    List<String> words = command.subList(1, command.size());
    if (COMPILER.matcher(tool).matches()) {
      compile(words, folder, target);
    } else if (tool.equals("ar") || tool.endsWith("-ar")) {
      List<Path> files = files(words, folder);
      files.removeIf(file -> !file.toString().matches(".*\\.[ao]"));
      if (files.size() > 1) {
        archive(files.get(0), files.subList(1, files.size()));
      }
    } else if (tool.equals("cp") || tool.equals("mv")) {
      List<Path> files = files(words, folder);
      for (int i = 0; i + 1 < files.size(); i++) {
        copy(files.get(i), files.get(files.size() - 1));
      }
    }
  }

  private List<Path> files(List<String> words, Path folder) throws MakeError {
    List<Path> files = new ArrayList<>();
    for (String word : words) {
      if (MakeDisk.hasWildcard(word) && !word.startsWith("-")) {
        Set<Path> found = new TreeSet<>();
        for (String name : disk.glob(folder, word)) {
          found.add(MakeDisk.resolve(folder, name));
        }
        Path parent = MakeDisk.resolve(folder, Wildcards.folderOf(word).replaceAll("[*?]", "_"));
        disk.spend((long) made.size() * word.length());
        made.keySet().stream()
            .filter(
                file ->
                    parent.equals(file.getParent())
                        && Wildcards.matchesGlob(Wildcards.fileOf(word), nameOf(file)))
            .forEach(found::add);
        files.addAll(found);
      } else if (!word.startsWith("-")) {
        files.add(MakeDisk.resolve(folder, word));
      }
    }
    return files;
  }

  private static String nameOf(Path file) {
    return String.valueOf(file.getFileName());
  }

  private void copy(Path from, Path to) {
    boolean renames = nameOf(to).matches(".*\\.(h|o|a|so)");
    List<Compilation> contents = made.get(from);
    if (contents != null) {
      made.put(renames ? to : to.resolve(nameOf(from)), contents);
    } else if (nameOf(from).endsWith(".h")) {
      copiedHeaders
          .computeIfAbsent(renames ? to.resolveSibling("") : to, key -> new LinkedHashSet<>())
          .add(from.resolveSibling(""));
    }
  }

  private void archive(Path library, List<Path> members) throws MakeError {
    Map<Path, Compilation> contents = new LinkedHashMap<>();
    made.getOrDefault(library, List.of()).forEach(old -> contents.put(old.file(), old));
    for (Path member : members) {
      contentsOf(member).forEach(source -> contents.put(source.file(), source.archived()));
    }
    made.put(library, List.copyOf(contents.values()));
  }

  private List<Compilation> contentsOf(Path file) throws MakeError {
    Path source = file.resolveSibling(Wildcards.withoutSuffix(nameOf(file)) + ".c");
    if (!made.containsKey(file) && !nameOf(file).endsWith(".o")) {
      libraries.make(file.resolveSibling(""));
    }
    List<Compilation> contents = made.get(file);
    if (contents == null && !FileBytes.existsAt(source)) {
      throw new MakeError("it needs " + nameOf(file) + ", which it does not make from C files");
    }
    disk.spend(contents == null ? 1 : contents.size());
    return contents != null
        ? contents
        : List.of(new Compilation(source, List.of(), List.of(), false));
  }

  private void compile(List<String> words, Path folder, String target) throws MakeError {
    List<Path> includes = new ArrayList<>();
    List<Path> libraryFolders = new ArrayList<>();
    List<String> libraryNames = new ArrayList<>();
    List<String> options = new ArrayList<>();
    List<Path> inputs = new ArrayList<>();
    Path output = null;
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      String option =
          word.length() > 2 && JOINED.contains(word.substring(0, 2)) ? word.substring(0, 2) : word;
      String value = word.substring(option.length());
      if ((JOINED.contains(word) || SEPARATE.contains(word)) && i + 1 < words.size()) {
        value = words.get(++i);
      }
      switch (FOLDERS.contains(option) ? "-I" : option) {
        case "-o" -> output = MakeDisk.resolve(folder, value);
        case "-I" -> {
          if (!SYSTEM_HEADERS.matcher(value).matches()) {
            includes.add(MakeDisk.resolve(folder, value));
          }
          includes.addAll(copiedHeaders.getOrDefault(MakeDisk.resolve(folder, value), Set.of()));
        }
        case "-L" -> libraryFolders.add(MakeDisk.resolve(folder, value));
        case "-l" -> libraryNames.add(value);
        case "-include" ->
            options.add(
                option + (disk.exists(folder, value) ? MakeDisk.resolve(folder, value) : value));
        default -> {
          if (word.startsWith("-")) {
            options.add(option + value);
          } else {
            inputs.addAll(files(List.of(word), folder));
          }
        }
      }
    }
    if (!Collections.disjoint(options, Set.of("-E", "-S", "-M", "-MM", "-fsyntax-only"))) {
      return;
    }
    List<Compilation> sources = new ArrayList<>();
    for (Path input : inputs) {
      String name = nameOf(input);
      if (name.matches(".*\\.[ci]")) {
        if (!FileBytes.existsAt(input) && !disk.assumes(input)) {
          throw new MakeError("it compiles " + name + ", which is not there");
        }
        Compilation source = new Compilation(input, includes, options, false);
        sources.add(source);
        if (options.contains("-c")) {
          made.put(
              output != null ? output : folder.resolve(Wildcards.withoutSuffix(name) + ".o"),
              List.of(source));
        }
      } else if (name.matches(".*\\.(cpp|cc|cxx|s|S|asm)")) {
        throw new MakeError("it needs " + name + ", which is not C");
      } else if (!options.contains("-c") && name.matches(".*\\.(o|a|so)")) {
        sources.addAll(contentsOf(input));
      }
    }
    if (options.contains("-c") || sources.isEmpty()) {
      return;
    }
    for (String name : libraryNames) {
      sources.addAll(library(name, libraryFolders));
    }
    Path result = output != null ? output : folder.resolve("a.out");
    if (options.contains("-shared") || options.contains("--shared")) {
      made.put(result, sources.stream().map(Compilation::archived).toList());
    } else if (options.contains("-r")) {
      made.put(result, sources);
    } else {
      Map<Path, Compilation> once = new LinkedHashMap<>();
      sources.forEach(source -> once.putIfAbsent(source.file(), source));
      programs.add(new LinkedProgram(nameOf(result), target, List.copyOf(once.values())));
    }
  }

  /** Returns nothing for a library of the system. */
  private List<Compilation> library(String name, List<Path> folders) throws MakeError {
    for (boolean again : List.of(false, true)) {
      for (Path folder : folders) {
        if (again) {
          libraries.make(folder);
        }
        for (String file :
            List.of("lib" + name + ".so", "lib" + name + ".a", name.replace(":", ""))) {
          List<Compilation> contents = made.get(MakeDisk.resolve(folder, file));
          if (contents != null) {
            return contents;
          }
        }
      }
    }
    return List.of();
  }
}
