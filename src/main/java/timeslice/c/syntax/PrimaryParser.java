package timeslice.c.syntax;

import static java.util.Objects.requireNonNull;

import java.util.List;
import timeslice.c.lex.CompileError;
import timeslice.c.lex.Headers;
import timeslice.c.lex.Literals;
import timeslice.c.lex.Token;
import timeslice.c.lex.Tokens;
import timeslice.c.tree.Expr;
import timeslice.c.tree.Global;
import timeslice.c.type.Type;

/** Parses the operands of expressions: literals and names. */
final class PrimaryParser extends Parser {
  PrimaryParser(Unit unit) {
    super(unit);
  }

  Expr primary() throws CompileError {
    Token token = tokens.peek();
    if (token.sort() == Token.Sort.NUMBER || token.sort() == Token.Sort.CHARACTER) {
      if (Literals.isPacked(tokens.take())) {
        unit.complain(token, Literals.ONE_BYTE);
      }
      Literals.Numeral numeral =
          token.sort() == Token.Sort.NUMBER ? Literals.number(token) : Literals.character(token);
      return new Expr.Constant(Type.of(numeral.kind()), token, numeral.value());
    } else if (token.sort() == Token.Sort.STRING) {
      return unit.linker.literal(Literals.string(tokens), Literals.unit(token), token);
    } else if (token.is("(")) {
      return unit.expressions().enclosed("(", ")");
    } else if (!tokens.atName()) {
      throw tokens.expected("an expression");
    }
    Symbol symbol = unit.scope.find(token.text());
    return symbol == null ? undeclared(token) : named(tokens.take(), symbol);
  }

  private Expr named(Token name, Symbol symbol) throws CompileError {
    if (symbol instanceof Symbol.OfLocal variable) {
      return new Expr.OfLocal(variable.local().type, name, variable.local());
    } else if (symbol instanceof Symbol.Enumerator constant) {
      return new Expr.Constant(constant.type(), name, constant.value());
    } else if (symbol instanceof Symbol.OfGlobal named) {
      if (named.type().isFunction()
          && unit.body != null
          && unit.fileScope.findHere(name.text()) == named
          && unit.owner != null
          && unit.owner.type.isFunction()
          && named.position() > unit.statements(name).position) {
        unit.warn(name, name.quoted() + " is used before it is declared; add a prototype above");
      }
      return use(named.global(), bestType(named), name);
    }
    throw name.error("expected an expression, but found the type " + name.quoted());
  }

  /**
   * The type of a definition or supplied function overrides {@code f()} or a library's prototype.
   */
  private Type bestType(Symbol.OfGlobal named) throws CompileError {
    Global global = named.global();
    Type type = named.type();
    if (!type.isFunction() || (type.signature().prototyped() && !unit.linker.isLibrary())) {
      return type;
    } else if (global.defined) {
      return global.type.signature().prototyped() || unit.linker.isLibrary() ? global.type : type;
    }
    return unit.linker.supplied(global.name.text()) instanceof Symbol.OfGlobal supplied
            && supplied.type().isFunction()
        ? supplied.type()
        : type;
  }

  Expr use(Global global, Type type, Token name) {
    if (unit.owner != null) {
      unit.owner.uses.putIfAbsent(global, name);
    }
    return new Expr.OfGlobal(type, name, global);
  }

  private Expr undeclared(Token name) throws CompileError {
    Expr intrinsic = new Intrinsics(unit).parse();
    if (intrinsic != null) {
      return intrinsic;
    }
    Global external = unit.isSupplied() ? null : unit.linker.externals.get(name.text());
    boolean called = tokens.peekSecond().is("(");
    Headers.Declaration declaration = Headers.declaration(name.text());
    Headers.Declaration macro = Headers.macro(name.text());
    if (external != null
        && external.defined
        && external.type.isFunction()
        && (called || declaration != null)) {
      if (declaration == null) {
        unit.warn(name, name.quoted() + " is not declared in this file; add a prototype");
      }
      return use(external, external.type, tokens.take());
    } else if (declaration != null) {
      warnIfNotIncluded(name, declaration);
      Symbol symbol = requireNonNull(unit.supplied(name.text()));
      return symbol instanceof Symbol.OfGlobal named
          ? use(named.global(), named.type(), tokens.take())
          : named(tokens.take(), symbol);
    } else if (macro != null
        && (called || !macro.text().startsWith(name.text() + "("))
        && !name.is("linux")
        && !name.is("unix")) {
      warnIfNotIncluded(name, macro);
      return suppliedMacro(name, macro);
    } else if (called && external == null && looksLikeMacro(name) && startsStatement()) {
      throw Unit.notSupplied("the macro ", name);
    } else if (called) {
      Type type = Type.INT.function(Type.Signature.ANY);
      if (external == null || !external.type.isFunction()) {
        external = unit.linker.newGlobal(name, type);
      }
      return use(external, type, tokens.take());
    }
    Token next = tokens.peekSecond();
    if (name.text().endsWith("_t")
        || (next.sort() == Token.Sort.WORD && next.line() == name.line())) {
      throw Unit.notSupplied("the type ", name);
    }
    throw looksLikeMacro(name)
        ? Unit.notSupplied("", name)
        : name.error(name.quoted() + " is not defined; declare it first, or check its spelling");
  }

  private static boolean looksLikeMacro(Token name) {
    return name.text().matches("[A-Z_][A-Z0-9_]{2,}|__\\w+");
  }

  /** Whether a statement follows the call that comes next, as it follows the macro of a loop. */
  private boolean startsStatement() throws CompileError {
    Tokens.Mark start = tokens.mark();
    tokens.take();
    tokens.skipPair("(", ")");
    boolean follows = tokens.at("{") || tokens.peek().sort() == Token.Sort.WORD;
    tokens.moveTo(start);
    return follows;
  }

  private void warnIfNotIncluded(Token name, Headers.Declaration declaration) {
    if (!unit.hasIncluded(declaration.header())
        && declaration.header().endsWith(".h")
        && !name.text().startsWith("__")) {
      unit.warn(
          name, name.quoted() + " is not declared; add #include <" + declaration.header() + ">");
    }
  }

  /** A macro whose header was not included. A library's headers never are. */
  private Expr suppliedMacro(Token name, Headers.Declaration macro) throws CompileError {
    Tokens.Mark start = tokens.mark();
    tokens.take();
    if (tokens.at("(")) {
      tokens.skipPair("(", ")");
    }
    List<Token> expansion = Headers.expand(tokens.since(start), name);
    Token first = expansion.get(0);
    if (first.is("{") || first.is("do") || first.is(";") || first.is(name.text())) {
      throw name.error(name.quoted() + " needs a program with #include <" + macro.header() + ">");
    }
    Tokens.Mark after = tokens.moveTo(new Tokens.Mark(expansion, 0));
    unit.enter(name);
    Expr value = unit.expressions().expression();
    unit.leave();
    tokens.moveTo(after);
    return value;
  }
}
