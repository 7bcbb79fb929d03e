package timeslice.c;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import timeslice.c.code.Function;
import timeslice.c.code.Image;
import timeslice.c.compile.Compiler;
import timeslice.c.course.LibraryCalls;
import timeslice.c.course.LibraryState;
import timeslice.c.lex.CompileError;
import timeslice.c.lex.Headers;
import timeslice.c.lex.SourceFile;
import timeslice.c.supply.Rows;

/** A compiled C file. It is immutable, so any number of runs and Java threads may share it. */
public final class Library {
  private static final String BUILT_IN_NAME = "function_libary.c";

  /** Compiled when it is first asked for. */
  private static final class BuiltIn {
    static final Library LIBRARY = compileBuiltIn();

    private BuiltIn() {}
  }

  private final String fileName;
  private final String source;
  private final Image image;
  private final Rows<LibraryCalls> rows;

  private final Map<String, Function> entries = new LinkedHashMap<>();

  private Library(String fileName, String source, Image image) {
    this.fileName = fileName;
    this.source = source;
    this.image = image;
    rows = new Rows<>(image, LibraryCalls::row);

    for (Function function : image.functions) {
      if (function.canStartThread()) {
        entries.put(function.word, function);
      }
    }
  }

  /**
   * Compiles a library.
   *
   * @param fileName the name that messages give it
   * @throws CompileError at the first thing that is wrong or not supported
   */
  public static Library compile(String fileName, String source) throws CompileError {
    List<SourceFile> files = List.of(new SourceFile(fileName, source));
    return new Library(fileName, source, Compiler.compile(files, null, new ArrayList<>()));
  }

  /** Function1 to Function5 and ResourceReclaim. */
  public static Library builtIn() {
    return BuiltIn.LIBRARY;
  }

  public static String builtInSource() {
    return Headers.resource(BUILT_IN_NAME);
  }

  private static Library compileBuiltIn() {
    try {
      return compile(BUILT_IN_NAME, builtInSource());
    } catch (CompileError e) {
      throw new IllegalStateException(e);
    }
  }

  public String fileName() {
    return fileName;
  }

  public String source() {
    return source;
  }

  /** The functions that a thread can start in, which are those without parameters, in order. */
  public List<String> entryFunctions() {
    return List.copyOf(entries.keySet());
  }

  /** This line, or the next on which a statement starts; 0 if there is none. */
  public int breakableLine(int line) {
    return image.breakableLine(fileName, line);
  }

  /** Begins a run, with fresh globals. */
  public LibraryRun start(long seed) {
    return new LibraryRun(this, new LibraryState(image, rows, seed));
  }

  @Nullable Function entry(String name) {
    return entries.get(name);
  }
}
