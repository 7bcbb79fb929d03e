package timeslice.c.compile;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;
import timeslice.c.code.Function;
import timeslice.c.code.Image;
import timeslice.c.code.Static;
import timeslice.c.lex.Bounds;
import timeslice.c.lex.CompileError;
import timeslice.c.lex.CompileWarning;
import timeslice.c.lex.Headers;
import timeslice.c.lex.Includes;
import timeslice.c.lex.SourceFile;
import timeslice.c.lex.Token;
import timeslice.c.syntax.Linker;
import timeslice.c.tree.Expr;
import timeslice.c.tree.Global;
import timeslice.c.tree.Initial;
import timeslice.c.type.Field;
import timeslice.c.type.Kind;

/** Compiles source files to an image. */
public final class Compiler implements Callable<Image> {
  /** A chain of operators may be as long as its file, and its tree is then as deep. */
  private static final long STACK_BYTES = 256L << 20;

  final Image image = new Image();
  final Assembler out = new Assembler(image);
  private final List<SourceFile> files;
  private final @Nullable Includes includes;
  private final List<CompileWarning> warnings;
  private final Map<Global, Function> functions = new HashMap<>();
  List<Global> globals = List.of();
  private boolean warnedOfLongDouble;

  private Compiler(
      List<SourceFile> files, @Nullable Includes includes, List<CompileWarning> warnings) {
    this.files = files;
    this.includes = includes;
    this.warnings = warnings;
  }

  /**
   * Compiles a program, or a library if {@code includes} is null, and adds to the warnings.
   *
   * @throws CompileError at the first thing that is wrong or not supported
   */
  public static Image compile(
      List<SourceFile> files, @Nullable Includes includes, List<CompileWarning> warnings)
      throws CompileError {
    for (SourceFile file : files) {
      if (file.text().length() > Bounds.SOURCE) {
        String what = includes == null ? "the library" : "this file";
        throw new CompileError(file.name(), 1, 1, what + " is larger than 1 MB; make it smaller");
      }
    }
    FutureTask<Image> task = new FutureTask<>(new Compiler(files, includes, warnings));
    new Thread(null, task, "compiler", STACK_BYTES).start();
    try {
      return awaitResult(task);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof CompileError error) {
        throw error;
      }
      throw new IllegalStateException(e);
    }
  }

  /** Compiling is short, so an interrupt is left for the caller to see. */
  private static Image awaitResult(FutureTask<Image> task) throws ExecutionException {
    try {
      return task.get();
    } catch (InterruptedException e) {
      Image image = awaitResult(task);
      Thread.currentThread().interrupt();
      return image;
    }
  }

  @Override
  public Image call() throws CompileError {
    try {
      return build(new Linker(includes, warnings).link(files));
    } catch (StackOverflowError e) {
      throw new CompileError(files.get(0).name(), 1, 1, "an expression is too long; split it");
    }
  }

  private Image build(Linker.Linked linked) throws CompileError {
    globals = linked.globals();
    List<Global> reachable = new ArrayList<>();
    for (Global global : linked.reachable()) {
      if (global.type.isFunction()) {
        functions.put(global, new Function(global.name, global.type, global.header));
        reachable.add(global);
      }
    }
    for (Global global : reachable) {
      Function function = requireNonNull(functions.get(global));
      function.supplied = !global.defined || global.name.file().equals(Headers.FILE);
      new FunctionCompiler(this, function).compile(global.body);
      function.number = image.functions.size();
      image.functions.add(function);
    }
    for (Global global : globals) {
      image.statics.add(staticOf(global));
    }
    image.code = out.finish();
    image.main = linked.main() == null || !isProgram() ? null : functions.get(linked.main());
    if (image.main != null) {
      for (Global global : linked.constructors()) {
        image.constructors.add(requireNonNull(functions.get(global)));
      }
      for (Global global : linked.destructors()) {
        image.destructors.add(requireNonNull(functions.get(global)));
      }
    }
    image.mainFile = linked.mainFile();
    return image;
  }

  private Static staticOf(Global global) throws CompileError {
    image.staticBytes += global.literal == null ? global.size : 0;
    if (image.staticBytes > Bounds.MEMORY) {
      throw global.name.error(
          "the globals need more than 256 MB of memory; make the arrays smaller");
    }
    List<Static.Datum> data = new ArrayList<>();
    for (Initial initial : global.initial == null ? List.<Initial>of() : global.initial) {
      Field part = initial.part();
      if (initial.value() instanceof Expr.Constant constant) {
        Kind kind = part.type().kind();
        int bits = part.isBitField() ? part.bits() : kind.width * Byte.SIZE;
        data.add(
            new Static.Datum(part.offset(), part.bit(), bits, kind.toMemory(constant.value())));
      } else {
        String bytes = requireNonNull(((Expr.OfGlobal) initial.value()).global().literal);
        for (int i = 0; i < Math.min(bytes.length(), part.size()); i++) {
          data.add(new Static.Datum(part.offset() + i, 0, Byte.SIZE, bytes.charAt(i)));
        }
      }
    }
    return new Static(
        global.name.text(),
        global.type,
        (int) global.size,
        data,
        global.literal,
        functions.get(global),
        global.threadLocal,
        global.fileScope);
  }

  boolean isProgram() {
    return includes != null;
  }

  void warn(Token place, String problem) {
    warnings.add(place.warning(problem));
  }

  void noteLongDouble(Token place) {
    if (!warnedOfLongDouble) {
      warn(place, "long double has only the range and precision of double here");
    }
    warnedOfLongDouble = true;
  }

  @Nullable Function functionAt(Expr address) {
    Global global = Global.at(address, globals);
    return global == null ? null : functions.get(global);
  }
}
