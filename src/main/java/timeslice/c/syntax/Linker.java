package timeslice.c.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import timeslice.c.lex.CompileError;
import timeslice.c.lex.CompileWarning;
import timeslice.c.lex.Headers;
import timeslice.c.lex.Includes;
import timeslice.c.lex.Preprocessor;
import timeslice.c.lex.SourceFile;
import timeslice.c.lex.Token;
import timeslice.c.tree.Expr;
import timeslice.c.tree.Global;
import timeslice.c.type.Kind;
import timeslice.c.type.Type;

/**
 * Parses the files of a program or a library, and joins their names. All declarations come before
 * any body, so a function may be called above its definition.
 */
public final class Linker {
  /**
   * What was parsed.
   *
   * @param globals all of them; the first has number 1
   * @param reachable those that a run can use
   * @param mainFile the index of the given file that defines main, itself or by an #include
   */
  public record Linked(
      List<Global> globals,
      Set<Global> reachable,
      @Nullable Global main,
      int mainFile,
      List<Global> constructors,
      List<Global> destructors) {}

  /** A warning about a function's body, whose file may include a header that is not supplied. */
  record InFunction(CompileWarning warning, Global function, boolean lacksHeader) {}

  private static final int MOST_TOKENS = 2_000_000;
  private static final Set<String> FOR_LIBRARIES =
      Set.of(
          "course",
          "gcc",
          "stdio.h",
          "stdlib.h",
          "string.h",
          "ctype.h",
          "math.h",
          "errno.h",
          "assert.h");

  final List<CompileWarning> warnings;
  final List<InFunction> inFunctions = new ArrayList<>();
  final ErrorLog errors = new ErrorLog();
  final Deque<FileParser.Pending> bodies = new ArrayDeque<>();
  final Map<String, Global> externals = new HashMap<>();
  final List<Global> globals = new ArrayList<>();

  /** The functions and variables that the files define, in their order. */
  private final List<Global> definitions = new ArrayList<>();

  private final @Nullable Includes includes;
  private final Map<String, Global> literals = new HashMap<>();
  private final Scope supplied = new Scope(null);
  private int tokenCount;
  private boolean warnedOfCommon;

  /** If {@code includes} is null, this reads a library. */
  public Linker(@Nullable Includes includes, List<CompileWarning> warnings) {
    this.includes = includes;
    this.warnings = warnings;
  }

  /**
   * In a program with no main, nothing is reachable.
   *
   * @throws CompileError the first error, which carries those that were found after it
   */
  public Linked link(List<SourceFile> files) throws CompileError {
    try {
      Linked linked = parseAndJoin(files);
      dropDoubtfulWarnings(linked.reachable());
      errors.throwIfAny(warnings);
      return linked;
    } catch (CompileError e) {
      errors.add(e);
      errors.throwIfAny(warnings);
      throw e;
    } catch (StackOverflowError e) {
      errors.throwIfAny(warnings);
      throw e;
    }
  }

  /** A helper that is never called may be right, and only use what Timeslice does not supply. */
  private void dropDoubtfulWarnings(Set<Global> reachable) {
    for (InFunction each : inFunctions) {
      if (!reachable.contains(each.function())
          && (each.lacksHeader()
              || each.function().uses.keySet().stream().anyMatch(Linker::isUnknown))) {
        warnings.remove(each.warning());
      }
    }
  }

  private static boolean isUnknown(Global global) {
    return !global.defined && Headers.declaration(global.name.text()) == null;
  }

  private Linked parseAndJoin(List<SourceFile> files) throws CompileError {

    int mainFile = -1;
    for (SourceFile file : files) {
      mainFile += definitions.contains(externals.get("main")) ? 0 : 1;
      if (!file.inArchive() || !isReplaced(file)) {
        declare(file);
      }
    }
    parseBodies();
    Global main = externals.get("main");
    main = main == null || main.body == null ? null : main;
    List<Global> constructors = byPriority(function -> function.constructor);
    List<Global> destructors = byPriority(function -> function.destructor);
    List<Global> roots = new ArrayList<>(isLibrary() ? definitions : List.of());
    if (!isLibrary() && main != null) {
      roots.add(main);
      roots.addAll(constructors);
      roots.addAll(destructors);
    }
    return new Linked(globals, reachableFrom(roots), main, mainFile, constructors, destructors);
  }

  /** The functions that have this priority, lowest first, and then in the order of the source. */
  private List<Global> byPriority(ToIntFunction<Global> priority) {
    List<Global> marked = new ArrayList<>(definitions);
    marked.removeIf(function -> priority.applyAsInt(function) == Global.NEVER);
    marked.sort(Comparator.comparingInt(priority));
    return marked;
  }

  private void declare(SourceFile file) throws CompileError {
    Preprocessor preprocessor = new Preprocessor(file, includes, warnings);
    List<Token> tokens = preprocessor.tokens();
    tokenCount += tokens.size();
    if (tokenCount > MOST_TOKENS) {
      throw tokens.get(0).error("the files have over 2,000,000 tokens in all; use fewer");
    }
    int first = definitions.size();
    new FileParser(new Unit(this, tokens, new Scope(null), preprocessor)).declarations();
    if (file.refusesCommon()) {
      warnOfCommon(first);
    }
  }

  /**
   * A member of a static library is left out if the program has its own of one of its functions.
   */
  private boolean isReplaced(SourceFile member) throws CompileError {
    Linker alone = new Linker(includes, new ArrayList<>());
    try {
      alone.declare(member);
    } catch (CompileError e) {
      alone.errors.add(e);
    }
    alone.errors.throwIfAny(warnings);
    return alone.externals.entrySet().stream()
        .anyMatch(
            own ->
                own.getValue().defined
                    && own.getValue().type.isFunction()
                    && definitions.contains(externals.get(own.getKey())));
  }

  /** Warns once if the definitions from this index on repeat one of an earlier file. */
  private void warnOfCommon(int first) {
    Set<Global> earlier = new HashSet<>(definitions.subList(0, first));
    for (Global global : definitions.subList(first, definitions.size())) {
      if (!warnedOfCommon && earlier.contains(global)) {
        warnedOfCommon = true;
        warnings.add(
            global.name.warning(
                global.name.quoted()
                    + " is defined in more than one file. It is one variable here, as with"
                    + " -fcommon, but gcc 10 and later refuse it; declare it extern in the header,"
                    + " and define it in one .c file"));
      }
    }
  }

  private void parseBodies() throws CompileError {
    while (!bodies.isEmpty()) {
      FileParser.Pending pending = bodies.remove();
      pending.parser().body(pending);
    }
  }

  private Set<Global> reachableFrom(List<Global> roots) throws CompileError {
    Set<Global> reached = new LinkedHashSet<>(roots);
    Deque<Global> work = new ArrayDeque<>(roots);
    Map<Global, Token> firstUses = new HashMap<>();
    while (!work.isEmpty()) {
      Global global = work.remove();
      if (global.refusal != null) {
        if (!errors.followsFromSkipped(global.refusal, global.uses.values())) {
          errors.add(global.refusal);
        }
        continue;
      }
      for (Map.Entry<Global, Token> use : global.uses.entrySet()) {
        if (reached.add(use.getKey())) {
          // An error inside a supplied function is reported where the source names that function.
          boolean inside = use.getValue().file().equals(Headers.FILE);
          Token place = inside ? firstUses.getOrDefault(global, use.getValue()) : use.getValue();
          firstUses.put(use.getKey(), place);
          try {
            resolve(use.getKey(), place);
          } catch (CompileError e) {
            if (!errors.followsFromSkipped(e, List.of(place))) {
              errors.add(e);
            }
          }
          work.add(use.getKey());
        }
      }
    }
    return reached;
  }

  /** Gives a function that is only declared the definition of the supplied function of its name. */
  private void resolve(Global global, Token use) throws CompileError {
    String name = global.name.text();
    if (global.defined) {
      return;
    } else if (!global.type.isFunction()) {
      throw use.error(use.quoted() + " is declared extern, but no file defines it");
    }
    Headers.Declaration declaration = Headers.declaration(name);
    if (declaration == null
        || !(supplied(name) instanceof Symbol.OfGlobal found)
        || !found.type().isFunction()) {
      String problem = " is not defined here and not supported; " + advice(name);
      throw use.error("the function " + use.quoted() + problem);
    }
    String header = declaration.header();
    if (isLibrary() && !FOR_LIBRARIES.contains(header) && !name.equals("time")) {
      throw use.error(
          use.quoted() + " is for programs, which have a main; a library has the OS2021_ calls");
    } else if (!isLibrary() && header.equals("course")) {
      throw use.error(
          use.quoted() + " is for libraries, which have no main; a program has pthreads");
    }
    parseBodies();
    global.body = found.global().body;
    global.header = global.body == null ? header : null;
    global.uses.putAll(found.global().uses);
  }

  private String advice(String name) {
    if (isLibrary() && name.startsWith("OS")) {
      return "define it, or use one of OS2021_ThreadCreate, OS2021_ThreadCancel, OS2021_TestCancel,"
          + " OS2021_ThreadWaitEvent, OS2021_ThreadSetEvent, OS2021_ThreadWaitTime,"
          + " OS2021_DeallocateThreadResource";
    }
    return isLibrary()
        ? "define it, or check its spelling"
        : "check its spelling, or name the file that defines it too";
  }

  void define(Global global, Token name) {
    global.defined = true;
    global.name = name;
    if (!name.file().equals(Headers.FILE)) {
      definitions.add(global);
    }
  }

  boolean isLibrary() {
    return includes == null;
  }

  /** What the headers say of a name, which is parsed when it is first asked for. */
  @Nullable Symbol supplied(String name) throws CompileError {
    Headers.Declaration declaration = Headers.declaration(name);
    if (declaration != null && supplied.findHere(name) == null) {
      new FileParser(new Unit(this, Headers.tokens(declaration), supplied, null)).declarations();
    }
    return supplied.findHere(name);
  }

  Global newGlobal(Token name, Type type) {
    Global global = new Global(globals.size() + 1, name, type);
    globals.add(global);
    return global;
  }

  /** Equal string literals share one array, as in gcc's build. */
  Expr literal(String bytes, Kind unit, Token token) {
    Type type = Type.of(unit).array(bytes.length() / unit.size + 1);
    String key = unit.size + bytes;
    Global global = literals.get(key);
    if (global == null) {
      global = newGlobal(token.with(Token.Sort.WORD, "a string literal"), type);
      global.literal = bytes;
      global.size = type.size();
      global.defined = true;
      literals.put(key, global);
    }
    return new Expr.OfGlobal(type, token, global);
  }
}
