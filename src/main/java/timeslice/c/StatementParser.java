package timeslice.c;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses the body of one function, and compiles its statements. */
final class StatementParser {
  /** Where break, continue and case belong at some place in the body. */
  private record Context(
      @Nullable Instruction breakTo, @Nullable Instruction continueTo, @Nullable Switch cases) {}

  private final Tokens tokens;
  private final Unit unit;
  private final ExpressionParser expressions;
  private final DeclarationParser declarations;
  private final Function function;
  private Context context = new Context(null, null, null);
  private int depth = 1;

  StatementParser(Tokens tokens, Unit unit, ExpressionParser expressions, Function function) {
    this.tokens = tokens;
    this.unit = unit;
    this.expressions = expressions;
    this.declarations = new DeclarationParser(tokens, unit, expressions);
    this.function = function;
  }

  Code functionBody(List<Token> parameters) throws CompileError {
    Instruction start = Instruction.label(function.name);
    Instruction end = openScope();
    for (int i = 0; i < parameters.size(); i++) {
      Symbol.Storage variable =
          function.newVariable(parameters.get(i), function.parameters.get(i), null);
      unit.scope.declare(parameters.get(i), variable);
      function.locals.add(new Function.Local(variable, start, end));
    }
    Code code = new Code().add(start).add(blockItems(end));
    Token brace = tokens.expect("}");
    return closeScope(code.add(Op.PUSH, brace).add(Op.RETURN, brace), end);
  }

  /** Returns the label for the scope's end. */
  private Instruction openScope() {
    unit.scope = new Scope(unit.scope);
    return Instruction.label(tokens.peek());
  }

  private Code closeScope(Code code, Instruction end) {
    unit.scope = unit.scope.outer();
    return code.add(end);
  }

  private Code block() throws CompileError {
    Instruction end = openScope();
    Code code = blockItems(end);
    tokens.expect("}");
    return closeScope(code, end);
  }

  private Code blockItems(Instruction end) throws CompileError {
    tokens.expect("{");
    Code code = new Code();
    while (!tokens.at("}")) {
      code.add(labels());
      if (atDeclaration()) {
        code.add(declaration(end));
      } else if (!tokens.at("}")) {
        code.add(tokens.at("{") ? nested() : statement());
      }
    }
    return code;
  }

  private boolean atDeclaration() {
    return expressions.types().startsType(tokens.peek());
  }

  private Code declaration(Instruction scopeEnd) throws CompileError {
    return declarations.declarators(expressions.types().specifiers(), scopeEnd);
  }

  private Code labels() throws CompileError {
    Code code = new Code();
    while (tokens.at("case") || tokens.at("default")) {
      Token keyword = tokens.take();
      Switch cases = context.cases();
      if (cases == null) {
        throw keyword.error(keyword.quoted() + " may stand only inside a switch");
      }
      code.add(
          keyword.is("case")
              ? cases.addCase(keyword, expressions.constant("a case").value())
              : cases.addDefault(keyword));
      tokens.expect(":");
    }
    return code;
  }

  /** A statement one level further in. */
  private Code nested() throws CompileError {
    if (++depth > Bounds.NESTING) {
      throw tokens.peek().error("blocks are nested more than 200 deep; move some into a function");
    }
    Code code = labels().add(tokens.at("{") ? block() : statement());
    depth--;
    return code;
  }

  private Code nested(Context inner) throws CompileError {
    Context outer = context;
    context = inner;
    Code code = nested();
    context = outer;
    return code;
  }

  private Code statement() throws CompileError {
    Token start = tokens.peek();
    return switch (start.text()) {
      case "if" -> ifChain();
      case "while" -> whileLoop(tokens.take());
      case "do" -> doLoop(tokens.take());
      case "for" -> forLoop(tokens.take());
      case "switch" -> switchStatement(tokens.take());
      case "break" -> jump(tokens.take(), context.breakTo(), "a loop or a switch");
      case "continue" -> jump(tokens.take(), context.continueTo(), "a loop");
      case "return" -> returnStatement(tokens.take());
      default -> expressionStatement(start);
    };
  }

  private Code expressionStatement(Token start) throws CompileError {
    if (tokens.accept(";")) {
      return new Code();
    } else if (tokens.atName() && tokens.peekSecond().is(":")) {
      throw start.error("labels and goto are not supported; use break, continue or return");
    }
    Code code = begin(start).add(expressions.expression().discard());
    tokens.expect(";");
    return code;
  }

  /** A chain of else-ifs is one loop, and does not nest. */
  private Code ifChain() throws CompileError {
    Code code = new Code();
    Instruction end = Instruction.label(tokens.peek());
    do {
      Token keyword = tokens.take();
      Instruction otherwise = Instruction.label(keyword);
      code.add(begin(keyword)).add(condition().jumpUnless(otherwise)).add(nested());
      if (!tokens.accept("else")) {
        return code.add(otherwise).add(end);
      }
      code.jump(Op.JUMP, end).add(otherwise);
    } while (tokens.at("if"));
    return code.add(nested()).add(end);
  }

  private Code whileLoop(Token keyword) throws CompileError {
    return loop(keyword, condition(), new Code());
  }

  private Code forLoop(Token keyword) throws CompileError {
    Instruction end = openScope();
    tokens.expect("(");
    Code start = atDeclaration() ? declaration(end) : expressionStatement(tokens.peek());
    Expr test = tokens.at(";") ? Expr.constant(Type.INT, 1, keyword) : expressions.expression();
    tokens.expect(";");
    Code step = tokens.at(")") ? new Code() : expressions.expression().discard();
    tokens.expect(")");
    return closeScope(start.add(loop(keyword, test, step)), end);
  }

  private Code loop(Token keyword, Expr test, Code step) throws CompileError {
    Instruction top = Instruction.label(keyword);
    Instruction next = Instruction.label(keyword);
    Instruction end = Instruction.label(keyword);
    Code code = new Code().add(top).add(begin(keyword)).add(test.jumpUnless(end));
    code.add(nested(new Context(end, next, context.cases())));
    return code.add(next).add(step).add(Op.TURN, keyword).jump(Op.JUMP, top).add(end);
  }

  private Code doLoop(Token keyword) throws CompileError {
    Instruction top = Instruction.label(keyword);
    Instruction next = Instruction.label(keyword);
    Instruction end = Instruction.label(keyword);
    Code code = begin(keyword).add(top).add(nested(new Context(end, next, context.cases())));
    Token closing = tokens.expect("while");
    code.add(next).add(begin(closing)).add(condition().jumpUnless(end));
    tokens.expect(";");
    return code.add(Op.TURN, closing).jump(Op.JUMP, top).add(end);
  }

  private Code switchStatement(Token keyword) throws CompileError {
    Switch cases = new Switch(condition());
    Instruction end = Instruction.label(keyword);
    Code body = nested(new Context(end, context.continueTo(), cases));
    return begin(keyword).add(cases.dispatch(end)).add(body).add(end);
  }

  private Code jump(Token keyword, @Nullable Instruction label, String where) throws CompileError {
    if (label == null) {
      throw keyword.error(keyword.quoted() + " may stand only inside " + where);
    }
    tokens.expect(";");
    return begin(keyword).jump(Op.JUMP, label);
  }

  /** Like gcc, lets a void function return a value, and another return none. */
  private Code returnStatement(Token keyword) throws CompileError {
    Expr value = tokens.at(";") ? Expr.constant(Type.INT, 0, keyword) : expressions.expression();
    tokens.expect(";");
    return begin(keyword)
        .add(Operators.cast(function.result, value).load())
        .add(Op.RETURN, keyword);
  }

  private Expr condition() throws CompileError {
    tokens.expect("(");
    Expr condition = expressions.expression();
    tokens.expect(")");
    return condition;
  }

  private static Code begin(Token start) {
    return new Code().add(Op.STATEMENT, start);
  }
}
