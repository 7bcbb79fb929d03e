package timeslice.c;

import java.util.ArrayList;
import java.util.List;

/**
 * Compiles a whole file: first its declarations, then the bodies of its functions. So a function
 * may be called above its definition.
 */
final class FileParser {
  /** A function whose body starts at this position, and is yet to be compiled. */
  private record Body(Function function, List<Token> parameters, int position) {}

  private final Tokens tokens;
  private final Unit unit = new Unit();
  private final ExpressionParser expressions;
  private final TypeParser types;
  private final DeclarationParser declarations;
  private final List<Body> bodies = new ArrayList<>();

  FileParser(List<Token> source) {
    tokens = new Tokens(source);
    expressions = new ExpressionParser(tokens, unit);
    types = expressions.types();
    declarations = new DeclarationParser(tokens, unit, expressions);
  }

  Image compile() throws CompileError {
    while (!tokens.atEnd()) {
      if (!tokens.accept(";")) {
        declaration();
      }
    }
    for (Body body : bodies) {
      tokens.moveTo(body.position());
      unit.function = body.function();
      StatementParser statements = new StatementParser(tokens, unit, expressions, body.function());
      unit.define(body.function(), statements.functionBody(body.parameters()));
    }
    return unit.image();
  }

  private void declaration() throws CompileError {
    if (tokens.at("}")) {
      throw tokens.peek().error("this '}' closes nothing; remove it, or add a '{' above");
    }
    TypeParser.Specifiers specifiers = types.specifiers();
    if (atDefinition()) {
      definition(types.pointer(specifiers.type()));
    } else {
      declarations.declarators(specifiers, Instruction.label(tokens.peek()));
    }
  }

  /** Looks ahead for a name, a list of parameters and a brace. */
  private boolean atDefinition() throws CompileError {
    int start = tokens.position();
    while (tokens.at("*") || tokens.at("const")) {
      tokens.take();
    }
    tokens.take();
    boolean found = tokens.at("(");
    if (found) {
      tokens.skipPair("(", ")");
      found = tokens.at("{");
    }
    tokens.moveTo(start);
    return found;
  }

  private void definition(Type result) throws CompileError {
    Token name = tokens.name();
    List<Token> names = new ArrayList<>();
    List<Type> parameters = new ArrayList<>();
    tokens.expect("(");
    if (tokens.at("void") && tokens.peekSecond().is(")")) {
      tokens.take();
    } else if (!tokens.at(")")) {
      do {
        Type base = types.pointer(types.specifiers().type());
        Token parameter = tokens.name();
        names.add(parameter);
        parameters.add(types.array(parameter, base).decayed());
      } while (tokens.accept(","));
    }
    tokens.expect(")");
    bodies.add(new Body(unit.addFunction(name, result, parameters), names, tokens.position()));
    tokens.skipPair("{", "}");
  }
}
