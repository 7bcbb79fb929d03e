package timeslice.c;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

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
  private final Instruction[] code;
  private final Map<String, Function> entries = new LinkedHashMap<>();
  private final BitSet statementLines = new BitSet();

  private Library(String fileName, String source, Image image) {
    this.fileName = fileName;
    this.source = source;
    this.image = image;
    this.code = image.code().toArray(new Instruction[0]);
    for (Function function : image.functions()) {
      if (function.canStartThread()) {
        entries.put(function.name.text(), function);
      }
    }
    for (Instruction instruction : code) {
      if (instruction.op == Op.STATEMENT) {
        statementLines.set(instruction.token.line());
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
    if (source.length() > Bounds.SOURCE) {
      throw new CompileError(fileName, 1, 1, "the library is larger than 1 MB; make it smaller");
    }
    List<Token> tokens = new Preprocessor(fileName, source).tokens();
    return new Library(fileName, source, new FileParser(tokens).compile());
  }

  /** Function1 to Function5 and ResourceReclaim. */
  public static Library builtIn() {
    return BuiltIn.LIBRARY;
  }

  public static String builtInSource() {
    // Asking the class instead would first search every module of the JDK, at each start.
    Module module = Library.class.getModule();
    try (InputStream input = module.getResourceAsStream("timeslice/c/" + BUILT_IN_NAME)) {
      return new String(requireNonNull(input).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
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
    return Math.max(0, statementLines.nextSetBit(Math.max(0, line)));
  }

  /** Begins a run, with fresh globals. */
  public Program start(long seed) {
    return new Program(this, seed);
  }

  Image image() {
    return image;
  }

  Instruction[] code() {
    return code;
  }

  @Nullable Function entry(String name) {
    return entries.get(name);
  }
}
