package timeslice.c;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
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
import timeslice.c.supply.Footprint;
import timeslice.c.supply.Rows;
import timeslice.kernel.Kernel;

/** A compiled program. It is immutable, so any number of runs and Java threads may share it. */
public final class Executable {
  /** Notes each file that is included. */
  private record Noting(Includes includes, Map<String, SourceFile> read) implements Includes {
    @Override
    public @Nullable SourceFile find(String name, String from, boolean quoted) throws IOException {
      SourceFile file = includes.find(name, from, quoted);
      if (file != null) {
        read.putIfAbsent(file.name(), file);
      }
      return file;
    }

    @Override
    public Includes forFile(SourceFile file) {
      return new Noting(includes.forFile(file), read);
    }
  }

  private final String name;
  private final Image image;
  private final Rows<Pthread> rows;
  private final List<SourceFile> sources;
  private final List<CompileWarning> warnings;

  private Executable(
      String name, Image image, List<SourceFile> sources, List<CompileWarning> warnings) {
    this.name = name;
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
    String file = files.get(0).name().replace('\\', '/');
    return compile(
        file.substring(file.lastIndexOf('/') + 1).replaceFirst("\\.c$", ""), files, includes);
  }

  /** The same, for a program that is not named after its first file. */
  public static Executable compile(String name, List<SourceFile> files, Includes includes)
      throws CompileError {
    Map<String, SourceFile> read = new LinkedHashMap<>();
    for (SourceFile file : files) {
      read.put(file.name(), file);
    }
    List<CompileWarning> warnings = new ArrayList<>();
    Image image = Compiler.compile(files, new Noting(includes, read), warnings);
    return new Executable(name, image, new ArrayList<>(read.values()), warnings);
  }

  /** The name of the file that gcc would write. */
  public String name() {
    return name;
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

  /** Whether it can start a timer or send a signal. */
  boolean sendsSignals() {
    return rows.include(Footprint.SENDS_SIGNALS);
  }
}
