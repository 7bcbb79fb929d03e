package timeslice.c.syntax;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import timeslice.c.lex.CompileError;
import timeslice.c.lex.Headers;
import timeslice.c.lex.Token;
import timeslice.c.lex.Tokens;
import timeslice.c.syntax.DeclaratorParser.Declarator;
import timeslice.c.syntax.DeclaratorParser.Parameters;
import timeslice.c.syntax.TypeParser.Specifiers;
import timeslice.c.tree.Body;
import timeslice.c.tree.Global;
import timeslice.c.tree.Local;
import timeslice.c.type.Type;

/** Parses the declarations of a file, and later the bodies of its functions. */
final class FileParser extends Parser {
  /** A function whose body is yet to be parsed. */
  record Pending(FileParser parser, Global function, Tokens.Mark parameters, Tokens.Mark rest) {}

  private final DeclarationParser declarations;

  FileParser(Unit unit) {
    super(unit);
    this.declarations = new DeclarationParser(unit);
  }

  void declarations() throws CompileError {
    while (!tokens.atEnd()) {
      Tokens.Mark start = tokens.mark();
      try {
        if (!tokens.accept(";") && !declarations.staticAssertion()) {
          declaration();
        }
      } catch (CompileError e) {
        if (unit.isSupplied() || unit.linker.errors.isFull()) {
          throw e;
        }
        unit.scope = unit.fileScope;
        unit.owner = null;
        unit.body = null;
        unit.leaveTo(0);
        unit.linker.errors.add(e, unit, Resync.afterDeclaration(tokens, start, e));
      }
    }
  }

  private void declaration() throws CompileError {
    if (tokens.at("}")) {
      throw tokens.error("this '}' closes nothing; remove it, or add a '{' above");
    } else if (GnuAttributes.isAssembly(tokens.peek())) {
      throw tokens.error(StatementParser.NO_ASSEMBLY);
    }
    Specifiers specifiers = TypeParser.specifiers(unit);
    if (tokens.accept(";")) {
      return;
    }
    Declarator first = new DeclaratorParser(unit).named(specifiers.type());
    if (first.type().isFunction()
        && first.parameters() != null
        && (tokens.at("{") || atOldStyleTypes(first))) {
      definition(specifiers, first, first.parameters());
    } else {
      declarations.rest(specifiers, first, new ArrayList<>());
    }
  }

  private boolean atOldStyleTypes(Declarator function) throws CompileError {
    Tokens.Mark open = requireNonNull(function.parameters());
    return !function.type().signature().prototyped()
        && !open.tokens().get(open.position() + 1).is(")")
        && !GnuAttributes.startsAt(tokens.peek())
        && TypeParser.startsType(unit, tokens.peek());
  }

  private void definition(Specifiers specifiers, Declarator declarator, Tokens.Mark parameters)
      throws CompileError {
    Token name = declarator.name();
    Tokens.Mark rest = tokens.mark();
    while (!tokens.at("{") && !tokens.atEnd()) {
      tokens.take();
    }
    boolean extern = specifiers.storage().equals("extern");
    // An inline function may be defined in each file that uses it.
    String storage = specifiers.inline() && !extern ? "static" : specifiers.storage();
    Global function = declarations.link(name, declarator.type(), storage);
    tokens.skipPair("{", "}");
    if (specifiers.inline() && extern && Headers.declaration(name.text()) != null) {
      return; // A shortcut from glibc's headers, for a function that is supplied.
    } else if (function.defined) {
      throw Scope.alreadyDefined(name);
    }
    unit.linker.define(function, name);
    specifiers.attributes().mark(function);
    function.type = declarator.type();
    unit.linker.bodies.add(new Pending(this, function, parameters, rest));
  }

  void body(Pending pending) throws CompileError {
    Global function = pending.function();
    Body body = new Body();
    StatementParser statements = new StatementParser(unit, function.type.target());
    function.body = body;
    unit.beginFunction(function, body, statements);
    unit.linker.errors.beginFunction();
    try {
      parameters(pending, body);
      body.statement = statements.functionBody(body.parameters);
    } catch (CompileError e) {
      // It may use what a header that is not supplied declares, and may never be called.
      List<String> lacking = unit.lackingHeaders();
      if (lacking.isEmpty()) {
        Tokens.Mark list = pending.parameters();
        // The parameters may have a type whose own declaration was wrong.
        unit.linker.errors.add(
            e, unit, list.tokens().subList(list.position(), pending.rest().position()));
        return;
      }
      boolean unknown = e.problem().contains(" is not defined");
      String hint =
          " (it may be in " + String.join(" or ", lacking) + ", of which only a part is supplied)";
      unit.refuseIfReached(
          new CompileError(e.file(), e.line(), e.column(), e.problem() + (unknown ? hint : "")));
    }
  }

  private void parameters(Pending pending, Body body) throws CompileError {
    tokens.moveTo(pending.parameters());
    DeclaratorParser declarators = new DeclaratorParser(unit);
    Parameters list = declarators.parameters();
    body.parameters.addAll(list.locals());
    tokens.moveTo(pending.rest());
    while (!tokens.at("{")) {
      Type base = TypeParser.specifiers(unit).type();
      do {
        declarators.parameter(declarators.named(base));
      } while (tokens.accept(","));
      tokens.expect(";");
    }
    for (Token name : list.oldStyle()) {
      body.parameters.add(
          unit.scope.findHere(name.text()) instanceof Symbol.OfLocal typed
              ? typed.local()
              : declarators.parameter(new Declarator(name, Type.INT, null)));
    }
    for (Local parameter : body.parameters) {
      if (!parameter.type.isComplete()) {
        throw parameter.name.error(
            parameter.type.spelling() + " is not defined; list its members first");
      }
    }
    if (list.variadic()) {
      body.rest = body.add(pending.function().name, Type.LONG.pointer());
    }
  }
}
