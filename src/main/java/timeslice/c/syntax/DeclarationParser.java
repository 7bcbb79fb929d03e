package timeslice.c.syntax;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import timeslice.c.lex.CompileError;
import timeslice.c.lex.Headers;
import timeslice.c.lex.Literals;
import timeslice.c.lex.Token;
import timeslice.c.lex.Token.Sort;
import timeslice.c.syntax.DeclaratorParser.Declarator;
import timeslice.c.syntax.TypeParser.Specifiers;
import timeslice.c.tree.Expr;
import timeslice.c.tree.Global;
import timeslice.c.tree.Initial;
import timeslice.c.tree.Local;
import timeslice.c.tree.Stmt;
import timeslice.c.type.Type;

/** Parses declarations of variables, types and functions. */
final class DeclarationParser extends Parser {
  DeclarationParser(Unit unit) {
    super(unit);
  }

  /** Reads a static assertion if one comes next, and returns whether it did. */
  boolean staticAssertion() throws CompileError {
    Token keyword = tokens.peek();
    if (!tokens.accept("_Static_assert")) {
      return false;
    }
    tokens.expect("(");
    long value = unit.expressions().constant("a static assertion");
    String text =
        tokens.accept(",") && tokens.peek().sort() == Sort.STRING ? Literals.string(tokens) : "";
    tokens.expect(")");
    tokens.expect(";");
    if (value == 0) {
      throw keyword.error("this static assertion fails: " + Literals.decode(text));
    }
    return true;
  }

  /** A declaration in a function. Adds the statements that carry it out. */
  void inBlock(List<Stmt> output) throws CompileError {
    Specifiers specifiers = TypeParser.specifiers(unit);
    if (!tokens.accept(";")) {
      rest(specifiers, new DeclaratorParser(unit).named(specifiers.type()), output);
    }
  }

  /** Reads from after the first declarator to the semicolon. */
  void rest(Specifiers specifiers, Declarator first, List<Stmt> output) throws CompileError {
    declare(specifiers, first, output);
    while (tokens.accept(",")) {
      declare(specifiers, new DeclaratorParser(unit).named(specifiers.type()), output);
    }
    tokens.expect(";");
  }

  private void declare(Specifiers specifiers, Declarator declarator, List<Stmt> output)
      throws CompileError {
    Token name = declarator.name();
    if (GnuAttributes.isAssembly(tokens.peek())) {
      // glibc's headers give some functions another name for the linker.
      tokens.take();
      tokens.skipPair("(", ")");
    }
    GnuAttributes attributes = new GnuAttributes().read(unit);
    Type type = attributes.applyTo(declarator.type());
    output.add(unit.takeSizes());
    String storage = specifiers.storage();
    if (storage.equals("typedef")) {
      typedef(name, type);
    } else if (type.isFunction()) {
      if (tokens.at("{")) {
        throw tokens.error("a function inside another is not supported; is a '}' missing above?");
      }
      Global function = link(name, type, storage);
      specifiers.attributes().mark(function);
      attributes.mark(function);
    } else if (type.isVoid() && !storage.equals("extern")) {
      throw name.error(name.quoted() + " cannot be void; give it a type such as int");
    } else if (unit.body != null && storage.isEmpty()) {
      if (specifiers.threadLocal()) {
        throw name.error("a thread-local variable in a function must be static");
      }
      local(name, type, output);
    } else {
      global(specifiers, name, type, output);
    }
  }

  private void typedef(Token name, Type type) throws CompileError {
    if (type.isStruct()) {
      type.struct().nameIfAnonymous(name.text());
    }
    if (!(unit.scope.findHere(name.text()) instanceof Symbol.Alias earlier
        && earlier.type().matches(type))) {
      unit.scope.declare(name, new Symbol.Alias(type));
    }
  }

  /** Declares a name that other declarations, perhaps in other files, may share. */
  Global link(Token name, Type type, String storage) throws CompileError {
    Symbol here = unit.scope.findHere(name.text());
    Symbol.OfGlobal earlier =
        unit.fileScope.findHere(name.text()) instanceof Symbol.OfGlobal found ? found : null;
    if (here != null && !(here instanceof Symbol.OfGlobal)) {
      throw Scope.alreadyDefined(name);
    }
    boolean internal = storage.equals("static") || unit.isSupplied();
    Global global =
        earlier != null
            ? earlier.global()
            : internal ? unit.linker.newGlobal(name, type) : external(name, type, storage);
    // A library's calls are checked against the definition, so its prototypes need not agree.
    boolean mayDiffer = type.isFunction() && unit.linker.isLibrary();
    if (global.type.isFunction() != type.isFunction()) {
      throw Scope.alreadyDefined(name);
    } else if (earlier != null && !mayDiffer && !agree(earlier.type(), type)) {
      throw name.error(
          name.quoted() + " is already defined or declared with another type; make them agree");
    }
    boolean saysLess =
        type.isFunction() ? global.defined || !type.signature().prototyped() : !type.isComplete();
    Type best = earlier != null && saysLess ? earlier.type() : type;
    int position = earlier != null ? earlier.position() : tokens.mark().position();
    unit.scope.redeclare(name, new Symbol.OfGlobal(global, best, position));
    return global;
  }

  /** A struct that is first named among parameters is a new type each time, so only kinds count. */
  private static boolean agree(Type first, Type second) {
    if (!first.isFunction()) {
      return first.matches(second);
    }
    boolean prototypes = first.signature().prototyped() && second.signature().prototyped();
    return first.target().kind() == second.target().kind()
        && (!prototypes
            || first.signature().parameters().size() == second.signature().parameters().size());
  }

  private Global external(Token name, Type type, String storage) throws CompileError {
    Global global = unit.linker.externals.get(name.text());
    if (global == null) {
      global =
          storage.equals("extern")
                  && !type.isFunction()
                  && unit.linker.supplied(name.text()) instanceof Symbol.OfGlobal supplied
                  && !supplied.type().isFunction()
              ? supplied.global()
              : unit.linker.newGlobal(name, type);
      unit.linker.externals.put(name.text(), global);
    }
    return global;
  }

  private void global(Specifiers specifiers, Token name, Type type, List<Stmt> output)
      throws CompileError {
    boolean extern = specifiers.storage().equals("extern");
    boolean staticLocal = unit.body != null && !extern;
    if (type.isVariableArray()) {
      throw name.error(
          "the size of a static array must be a constant integer; use a number, a macro or an"
              + " enum");
    }
    Global global =
        staticLocal ? unit.linker.newGlobal(name, type) : link(name, type, specifiers.storage());
    if (staticLocal) {
      unit.scope.declare(name, new Symbol.OfGlobal(global, type, 0));
    }
    global.threadLocal |= specifiers.threadLocal();
    if (extern && !tokens.at("=")) {
      return;
    }
    Symbol.OfGlobal declared = (Symbol.OfGlobal) requireNonNull(unit.scope.findHere(name.text()));
    if (tokens.accept("=")) {
      if (global.initial != null && !global.name.file().equals(Headers.FILE)) {
        throw Scope.alreadyDefined(name);
      }
      initialize(global, declared.type());
    } else if (global.initial == null && !staticLocal && takesOneElement(declared.type())) {
      unit.linker.warnings.add(
          name.warning("the array " + name.quoted() + " has no size, so it has one element"));
      global.size = Math.max(global.size, declared.type().target().size());
    } else if (global.initial == null) {
      requireSize(name, declared.type());
      global.type = declared.type();
      global.size = Math.max(global.size, global.type.size());
    }
    unit.linker.define(global, name);
    global.fileScope = !staticLocal && !unit.isSupplied();
    Type best = declared.type().isComplete() ? declared.type() : global.type;
    unit.scope.redeclare(name, new Symbol.OfGlobal(global, best, 0));
    output.add(new Stmt.Declare(new Expr.OfGlobal(global.type, name, global)));
  }

  /** Reads the initialiser of a global, all of which must be constant. */
  void initialize(Global global, Type type) throws CompileError {
    Global outer = unit.owner;
    unit.owner = global;
    InitializerParser.Initializer initializer = InitializerParser.parse(unit, type);
    unit.owner = outer;
    List<Initial> constants = new ArrayList<>();
    global.type = initializer.type();
    global.size = global.type.size();
    for (Initial initial : initializer.values()) {
      global.size = Math.max(global.size, initial.part().offset() + initial.part().size());
      if (initial.value() instanceof Expr.Constant || initial.part().type().isArray()) {
        constants.add(initial);
      } else if (initial.value() instanceof Expr.OfGlobal other
          && other.type().isStruct()
          && other.global().initial != null) {
        for (Initial inner : other.global().initial) {
          constants.add(new Initial(inner.part().movedBy(initial.part().offset()), inner.value()));
        }
      } else {
        throw initial
            .value()
            .error(
                "a global or static variable must start as a constant; assign this in a function");
      }
    }
    global.initial = constants;
    global.fixed = fixedValue(initializer);
  }

  private static @Nullable Long fixedValue(InitializerParser.Initializer initializer) {
    boolean fixed =
        initializer.type().isConst()
            && initializer.type().isScalar()
            && initializer.values().size() == 1;
    return fixed && initializer.values().get(0).value() instanceof Expr.Constant constant
        ? Long.valueOf(constant.value())
        : null;
  }

  private void local(Token name, Type type, List<Stmt> output) throws CompileError {
    Expr inferred = null;
    if (type == TypeParser.INFERRED) {
      tokens.expect("=");
      inferred = Conversions.value(unit.expressions().assignment());
    }
    Local local = unit.newLocal(name, inferred == null ? type : inferred.type().decayed());
    unit.scope.declare(name, new Symbol.OfLocal(local));
    if (inferred != null) {
      output.add(store(local, name, inferred));
    } else if (tokens.accept("=")) {
      output.add(new Stmt.Begin(name));
      output.add(initialize(local));
    } else {
      requireSize(name, type);
      local.startsUnwritten = true;
      if (type.isVariableArray()) {
        output.add(new Stmt.Allocate(name, local, Operators.sizeOf(type, name)));
      }
    }
    output.add(new Stmt.Declare(local.at(name)));
  }

  /** Reads the initialiser of a local, and returns the statement that stores it. */
  Stmt initialize(Local local) throws CompileError {
    InitializerParser.Initializer initializer = InitializerParser.parse(unit, local.type);
    Type type = initializer.type();
    List<Initial> values = initializer.values();
    local.type = type;
    local.fixed = fixedValue(initializer);
    boolean whole = !type.isArray() && values.size() == 1 && values.get(0).part().type() == type;
    if (!whole && !type.isScalar()) {
      return new Stmt.Initialize(local.name, local, values);
    }
    Expr value = values.isEmpty() ? new Expr.Constant(type, local.name, 0) : values.get(0).value();
    return store(local, local.name, value);
  }

  static Stmt store(Local local, Token place, Expr value) {
    return new Stmt.Evaluate(new Expr.Assign(local.type, place, local.at(place), value));
  }

  /** As in gcc, an array with no size has one element, unless it is declared again with a size. */
  private boolean takesOneElement(Type type) {
    return type.isArray() && !type.isComplete() && !unit.linker.isLibrary();
  }

  private static void requireSize(Token name, Type type) throws CompileError {
    if (type.isArray() && !type.isComplete()) {
      throw name.error("the array " + name.quoted() + " has no size; put one in the brackets");
    } else if (!type.isComplete()) {
      throw name.error(
          type.spelling()
              + " is not defined, so "
              + name.quoted()
              + " has no size; list its members first (if it comes from a system header, it is not"
              + " supported)");
    }
  }
}
