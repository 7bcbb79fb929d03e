package timeslice.c.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import timeslice.c.lex.Bounds;
import timeslice.c.lex.CompileError;
import timeslice.c.lex.Token;
import timeslice.c.lex.Tokens;
import timeslice.c.tree.Body;
import timeslice.c.tree.Expr;
import timeslice.c.tree.Local;
import timeslice.c.tree.Stmt;
import timeslice.c.type.Operator;
import timeslice.c.type.Type;

/** Parses a name with the stars, brackets and parameters around it. */
final class DeclaratorParser extends Parser {
  /**
   * A name, which is empty if it was left out, and its type.
   *
   * @param parameters where the parameters of a function begin
   */
  record Declarator(Token name, Type type, Tokens.@Nullable Mark parameters) {}

  /** The parameters of a function. In the old style they are names, with their types after them. */
  record Parameters(List<Local> locals, boolean variadic, List<Token> oldStyle) {}

  private Tokens.@Nullable Mark parameters;

  DeclaratorParser(Unit unit) {
    super(unit);
  }

  Declarator named(Type base) throws CompileError {
    return declarator(base, true);
  }

  /** The type of a cast or of sizeof. */
  Type typeName() throws CompileError {
    Declarator declarator = declarator(TypeParser.specifiers(unit).type(), false);
    if (!declarator.name().is("")) {
      throw declarator.name().error("expected ')', but found " + declarator.name().quoted());
    }
    return declarator.type();
  }

  /** declarator: ("*" qualifier*)* (name | "(" declarator ")")? suffix* */
  private Declarator declarator(Type base, boolean needsName) throws CompileError {
    Type type = base;
    int level = unit.depth();
    new GnuAttributes().read(unit);
    while (tokens.at("*")) {
      unit.enter(tokens.take());
      type = TypeParser.qualifiers(unit, type.pointer());
    }
    unit.leaveTo(level);
    if (tokens.at("(") && (needsName || !atParameters())) {
      return grouped(type, needsName);
    }
    boolean named = needsName || (tokens.atName() && !GnuAttributes.startsAt(tokens.peek()));
    Token name = named ? tokens.name() : tokens.peek().with(Token.Sort.WORD, "");
    Type complete = suffixes(type);
    return new Declarator(name, complete, parameters);
  }

  private boolean atParameters() throws CompileError {
    Token second = tokens.peekSecond();
    return second.is(")")
        || (!GnuAttributes.startsAt(second) && TypeParser.startsType(unit, second));
  }

  /** What follows the brackets applies first, so the part inside them is read last. */
  private Declarator grouped(Type base, boolean needsName) throws CompileError {
    Tokens.Mark open = tokens.mark();
    tokens.skipPair("(", ")");
    Type outer = suffixes(base);
    Tokens.Mark end = tokens.moveTo(open);
    unit.enter(tokens.take());
    Declarator inner = declarator(outer, needsName);
    tokens.expect(")");
    unit.leave();
    tokens.moveTo(end);
    return inner;
  }

  private Type suffixes(Type base) throws CompileError {
    Token start = tokens.peek();
    if (!start.is("(") && !start.is("[")) {
      return base;
    }
    unit.enter(start);
    Type type = start.is("(") ? function(base) : array(base);
    unit.leave();
    return type;
  }

  private Type array(Type base) throws CompileError {
    Token bracket = tokens.take();
    tokens.accept("static");
    TypeParser.qualifiers(unit, Type.INT);
    tokens.accept("static");
    if (tokens.at("*") && tokens.peekSecond().is("]")) {
      tokens.take();
    }
    Token start = tokens.peek();
    Expr length = tokens.at("]") ? null : Conversions.integer(unit.expressions().assignment());
    tokens.expect("]");
    Type element = suffixes(base);
    if (!element.isComplete() || element.isVoid() || element.isFunction()) {
      throw bracket.error("an array cannot hold " + element.spelling() + ", which has no size");
    } else if (length == null) {
      return element.array(Type.UNKNOWN);
    } else if (length instanceof Expr.Constant constant && !element.isVariableArray()) {
      if (constant.value() < (unit.linker.isLibrary() ? 1 : 0)) {
        throw start.error("an array needs a size of 1 or more");
      } else if (constant.value() > Bounds.MEMORY / Math.max(1, element.size())) {
        throw start.error("this array needs more than 256 MB of memory; make it smaller");
      }
      return element.array((int) constant.value());
    } else if (unit.body == null) {
      throw start.error(
          "the size of a global array must be a constant integer; use a number, a macro or an"
              + " enum");
    }
    Local size = unit.newLocal(start, Type.SIZE);
    Expr count = Conversions.to(length, Type.SIZE);
    Expr each = Operators.sizeOf(element, start);
    Expr bytes = new Expr.Binary(Type.SIZE, start, Operator.MULTIPLY, count, each);
    unit.addSize(DeclarationParser.store(size, start, bytes));
    return element.variableArray(size.slot);
  }

  private Type function(Type result) throws CompileError {
    Tokens.Mark start = tokens.mark();
    if (result.isArray() || result.isFunction()) {
      throw tokens.error("a function cannot return " + result.spelling() + "; return a pointer");
    }
    Scope scope = unit.scope;
    Body body = unit.body;
    Stmt sizes = unit.takeSizes();
    unit.scope = new Scope(scope);
    unit.body = new Body();
    Type.Signature signature = signature(start);
    unit.scope = scope;
    unit.body = body;
    unit.takeSizes();
    if (sizes != Stmt.NOTHING) {
      unit.addSize(sizes);
    }
    parameters = start;
    return result.qualified(false, false).function(signature);
  }

  private Type.Signature signature(Tokens.Mark start) throws CompileError {
    boolean empty = tokens.peekSecond().is(")");
    int level = unit.depth();
    try {
      Parameters list = parameters();
      List<Type> types = new ArrayList<>();
      for (Local parameter : list.locals()) {
        types.add(parameter.type);
      }
      return new Type.Signature(types, list.variadic(), !empty && list.oldStyle().isEmpty());
    } catch (CompileError e) {
      // The types may be those of a header that was not read. A definition reads them again.
      if (!unit.linker.isLibrary() && unit.lackingHeaders().isEmpty()) {
        throw e;
      }
      unit.leaveTo(level);
      tokens.moveTo(start);
      tokens.skipPair("(", ")");
      return Type.Signature.ANY;
    }
  }

  /** Declares the parameters in the present scope. */
  Parameters parameters() throws CompileError {
    List<Local> locals = new ArrayList<>();
    List<Token> oldStyle = new ArrayList<>();
    boolean variadic = false;
    tokens.expect("(");
    boolean bare = tokens.peekSecond().is(")") || tokens.peekSecond().is(",");
    if (tokens.at("void") && tokens.peekSecond().is(")")) {
      tokens.take();
    } else if (bare
        && tokens.atName()
        && !TypeParser.startsType(unit, tokens.peek())
        && !unit.linker.isLibrary()) {
      do {
        oldStyle.add(tokens.name());
      } while (tokens.accept(","));
    } else if (!tokens.at(")")) {
      do {
        variadic = tokens.accept("...");
        if (!variadic) {
          locals.add(parameter(declarator(TypeParser.specifiers(unit).type(), false)));
        }
      } while (!variadic && tokens.accept(","));
    }
    tokens.expect(")");
    return new Parameters(locals, variadic, oldStyle);
  }

  Local parameter(Declarator declarator) throws CompileError {
    Token name = declarator.name();
    Type type = declarator.type();
    new GnuAttributes().read(unit);
    if (type.isVoid()) {
      throw name.error("a parameter cannot be void; give it a type such as int");
    }
    Local local = unit.newLocal(name, type.isArray() || type.isFunction() ? type.decayed() : type);
    if (!name.is("")) {
      unit.scope.declare(name, new Symbol.OfLocal(local));
    }
    return local;
  }
}
