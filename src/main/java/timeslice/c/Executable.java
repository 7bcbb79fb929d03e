package timeslice.c;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import timeslice.c.code.Image;
import timeslice.c.compile.Compiler;
import timeslice.c.lex.CompileError;
import timeslice.c.lex.CompileWarning;
import timeslice.c.lex.Includes;
import timeslice.c.lex.SourceFile;
import timeslice.c.posix.Environment;
import timeslice.c.posix.Pthread;
import timeslice.c.posix.UnixProcess;
import timeslice.c.posix.calls.PosixCalls;
import timeslice.c.supply.Rows;
import timeslice.kernel.Kernel;

/** A compiled program. It is immutable, so any number of runs and Java threads may share it. */
public final class Executable {
  private final Image image;
  private final Rows<Pthread> rows;
  private final List<SourceFile> sources;
  private final List<CompileWarning> warnings;

  private Executable(Image image, List<SourceFile> sources, List<CompileWarning> warnings) {
    this.image = image;
    rows = new Rows<>(image, PosixCalls::row);
    this.sources = List.copyOf(sources);
    this.warnings = List.copyOf(warnings);
  }

  /**
   * Compiles and links one or more files. They need not have a {@code main}, but cannot run
   * without.
   *
   * @throws CompileError at the first thing that is wrong or not supported
   */
  public static Executable compile(List<SourceFile> files, Includes includes) throws CompileError {
    Map<String, SourceFile> read = new LinkedHashMap<>();
    for (SourceFile file : files) {
      read.put(file.name(), file);
    }
    List<CompileWarning> warnings = new ArrayList<>();
    Image image =
        Compiler.compile(
            files,
            (name, from, quoted) -> {
              SourceFile file = includes.find(name, from, quoted);
              if (file != null) {
                read.putIfAbsent(file.name(), file);
              }
              return file;
            },
            warnings);
    return new Executable(image, new ArrayList<>(read.values()), warnings);
  }

  public boolean hasMain() {
    return image.main != null;
  }

  /** The index of the given file that defines main, itself or by an {@code #include}. */
  public int mainFile() {
    return image.mainFile;
  }

  /** The files that were given, and then those that they include. */
  public List<SourceFile> sources() {
    return sources;
  }

  public List<CompileWarning> warnings() {
    return warnings;
  }

  /** The first line from this one on with a statement that main can reach; 0 if there is none. */
  public int breakableLine(String file, int line) {
    return image.breakableLine(file, line);
  }

  UnixProcess start(Kernel kernel, Environment environment) {
    return new UnixProcess(image, rows, kernel, environment);
  }
}
