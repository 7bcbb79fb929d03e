package timeslice.simulation.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import timeslice.c.Executable;
import timeslice.c.Launch;
import timeslice.c.lex.CompileError;
import timeslice.c.lex.Includes;
import timeslice.c.lex.SourceFile;
import timeslice.c.libc.Libc;
import timeslice.scenario.Libraries;
import timeslice.scenario.check.ProgramSpec;
import timeslice.scenario.file.FileBytes;
import timeslice.scenario.file.TextFile;
import timeslice.scenario.problem.BadFile;
import timeslice.simulation.load.make.Compilation;
import timeslice.simulation.load.make.MakeBounds;

/** Finds a program's files on the disk, or takes an editor's text of them, and compiles it. */
public final class ProgramFiles implements Includes {
  private static final long LARGEST_DATA = 16 << 20;
  static final Pattern MAIN = Pattern.compile("(?m)^[\\w\\h]*\\bmain\\s*\\(");

  private final ProgramSpec spec;
  private final Path base;
  private final boolean hasScenario;
  private boolean shortNames;
  private Consumer<Path> reads = file -> {};
  private Consumer<String> notes = note -> {};
  private final Map<Path, String> edited = new HashMap<>();

  /** The folders that a makefile's -I gives to each source, by the source's name. */
  private final Map<String, List<Path>> ownIncludes = new LinkedHashMap<>();

  /**
   * Reads nothing yet.
   *
   * @param scenarioFile what the paths are relative to; null for the current folder
   * @param texts texts to use instead of files, which then need not exist
   */
  public ProgramFiles(ProgramSpec spec, @Nullable Path scenarioFile, Map<Path, String> texts) {
    this.spec = spec;
    this.base = scenarioFile == null ? Path.of("") : scenarioFile;
    hasScenario = scenarioFile != null;
    for (Map.Entry<Path, String> text : texts.entrySet()) {
      edited.put(text.getKey().toAbsolutePath().normalize(), text.getValue());
    }
  }

  /** From now on, a source's name is its path from the scenario. */
  public ProgramFiles withShortNames() {
    shortNames = true;
    return this;
  }

  /** From now on, the listener gets each file that is compiled, included or opened. */
  public ProgramFiles onRead(Consumer<Path> listener) {
    reads = listener;
    return this;
  }

  /** A source is named by its path, in messages and events too. The result may have no main. */
  public Launch compile() throws BadFile, CompileError {
    List<SourceFile> files = new ArrayList<>();
    List<String> defines = spec.defines().stream().map(define -> "-D" + define).toList();
    Project first = null;
    for (String name : spec.files()) {
      Path path = Libraries.beside(base, name);
      if (!Files.isDirectory(path)) {
        SourceFile file = source(path);
        files.add(new SourceFile(file.name(), file.text(), defines, false));
        continue;
      }
      Project project = Project.read(path, spec.target(), new MakeBounds(reads));
      project.notes().forEach(note -> notes.accept(path + ": note: " + note));
      project
          .sources()
          .forEach(source -> ownIncludes.put(nameOf(source.file()), source.includes()));
      for (Compilation source : project.sources()) {
        List<String> options =
            Stream.of(List.of("-fno-common"), source.options(), defines)
                .flatMap(List::stream)
                .toList();
        SourceFile file = source(source.file());
        files.add(new SourceFile(file.name(), file.text(), options, source.inArchive()));
      }
      first = first == null ? project : first;
    }
    if (first != null) {
      Path folder = realFolder(first.folder());
      return launch(
          Executable.compile(first.name(), files, this), new DataFolder(() -> folder), spec);
    } else if (!spec.target().isEmpty()) {
      notes.accept(
          files.get(0).name()
              + ": note: the target is ignored, as only a project folder has targets");
    }
    Executable executable = Executable.compile(files, this);
    return launch(executable, new DataFolder(() -> dataFolder(executable.mainFile())), spec);
  }

  /** From now on, the listener gets each note about how a folder's sources were chosen. */
  public ProgramFiles onNote(Consumer<String> listener) {
    notes = listener;
    return this;
  }

  @Override
  public Includes forFile(SourceFile file) {
    List<Path> own = ownIncludes.getOrDefault(file.name(), List.of());
    return (name, from, quoted) -> find(name, from, quoted, own);
  }

  /** A program that is compiled already, with what the scenario gives it when it starts. */
  public static Launch launch(
      Executable executable, Libc.@Nullable Folder folder, ProgramSpec spec) {
    return new Launch(
        executable, spec.arguments(), spec.input(), folder, spec.signals(), spec.keepGoing(), null);
  }

  /** Whether the code is a program and not a library. If it does not compile, its text decides. */
  public boolean hasMain(String text) {
    try {
      return compile().executable().hasMain();
    } catch (CompileError | BadFile e) {
      // A library's #include is ignored, and a program may have a mistake.
      return MAIN.matcher(text).find();
    }
  }

  private @Nullable String editedText(Path path) {
    return edited.get(path.toAbsolutePath().normalize());
  }

  private String nameOf(Path path) {
    return shortNames ? Libraries.nameFrom(base, path) : path.normalize().toString();
  }

  /** The editor's text of a file whose folder is given with its links followed. */
  private @Nullable String editedData(Path file) {
    for (Map.Entry<Path, String> text : edited.entrySet()) {
      if (text.getKey().endsWith(String.valueOf(file.getFileName()))
          && folderOf(text.getKey()).equals(file.getParent())) {
        return text.getValue();
      }
    }
    return null;
  }

  private SourceFile source(Path path) throws BadFile {
    reads.accept(path);
    String text = editedText(path);
    return new SourceFile(nameOf(path), text != null ? text : TextFile.readLibrary(path).text());
  }

  @Override
  public @Nullable SourceFile find(String name, String from, boolean quoted) throws IOException {
    return find(
        name,
        from,
        quoted,
        ownIncludes.values().stream().flatMap(List::stream).distinct().toList());
  }

  private @Nullable SourceFile find(String name, String from, boolean quoted, List<Path> own)
      throws IOException {
    List<Path> candidates = new ArrayList<>();
    if (quoted) {
      candidates.add(
          Libraries.beside(Libraries.beside(shortNames ? base : Path.of(""), from), name));
    }
    for (String folder : spec.includes()) {
      candidates.add(Libraries.beside(base, folder + "/" + name));
    }
    own.forEach(folder -> candidates.add(Libraries.beside(folder.resolve("any"), name)));
    for (Path path : candidates) {
      if (editedText(path) != null || FileBytes.existsAt(path)) {
        try {
          return source(path);
        } catch (BadFile e) {
          throw new IOException(e.getMessage(), e);
        }
      }
    }
    return null;
  }

  /** The path of the header that an #include in this file leads to; null if it leads nowhere. */
  public @Nullable Path header(Path from, String name, boolean quoted) {
    try {
      SourceFile found =
          find(name, shortNames ? Libraries.nameFrom(base, from) : from.toString(), quoted);
      return found == null
          ? null
          : Libraries.beside(shortNames ? base : Path.of(""), found.name()).normalize();
    } catch (IOException e) {
      return null;
    }
  }

  /**
   * The source whose folder fopen reads. It is the program's first file, unless that is outside the
   * scenario's folder. Then it is the file that has main.
   */
  public static Path sourceBesideData(Path scenario, Path first, Path main) {
    return folderOf(first).startsWith(folderOf(scenario)) ? first : main;
  }

  private Path dataFolder(int mainFile) {
    Path first = Libraries.beside(base, spec.files().get(0));
    Path main = Libraries.beside(base, spec.files().get(mainFile));
    return folderOf(hasScenario ? sourceBesideData(base, first, main) : first);
  }

  /** Links are followed, as far as the folder exists already. */
  private static Path folderOf(Path file) {
    return realFolder(file.toAbsolutePath().resolveSibling(""));
  }

  private static Path realFolder(Path folder) {
    try {
      return folder.toRealPath();
    } catch (IOException e) {
      Path name = folder.getFileName();
      return name == null ? folder : folderOf(folder).resolve(name).normalize();
    }
  }

  /**
   * Reads a file for fopen. It must be a regular file under the data folder, with links followed.
   */
  private byte @Nullable [] read(String name, Path folder) {
    try {
      Path own = folder.resolve(name);
      String text = editedData(own.normalize());
      if (text != null && own.normalize().startsWith(folder)) {
        return text.getBytes(UTF_8);
      }
      Path file = (Files.exists(own) ? own : Path.of(name)).toRealPath();
      if (!file.startsWith(folder) || !FileBytes.existsAt(file)) {
        return null;
      }
      // A search runs several schedules at once.
      synchronized (this) {
        reads.accept(file);
      }
      return Files.size(file) <= LARGEST_DATA ? Files.readAllBytes(file) : null;
    } catch (IOException | InvalidPathException e) {
      return null;
    }
  }

  /** The folder of a program's data, which is looked for only when the program needs it. */
  private final class DataFolder implements Libc.Folder {
    private final Supplier<Path> root;

    DataFolder(Supplier<Path> root) {
      this.root = root;
    }

    @Override
    public byte @Nullable [] read(String name) {
      return ProgramFiles.this.read(name, root.get());
    }

    @Override
    public boolean hasFolder(String name) {
      try {
        Path own = root.get().resolve(name);
        Path real = (Files.exists(own) ? own : Path.of(name)).toRealPath();
        return (real.startsWith(root.get()) && Files.isDirectory(real))
            || Libc.Folder.super.hasFolder(name);
      } catch (IOException | InvalidPathException e) {
        return Libc.Folder.super.hasFolder(name);
      }
    }
  }
}
