package timeslice.c.syntax;

import java.util.ArrayList;
import java.util.List;
import timeslice.c.lex.CompileError;
import timeslice.c.lex.Token;
import timeslice.c.tree.Expr;
import timeslice.c.tree.Global;
import timeslice.c.tree.Local;
import timeslice.c.tree.Stmt;
import timeslice.c.type.Operator;
import timeslice.c.type.Type;

/** Parses the operators of expressions, by recursive descent. */
final class ExpressionParser extends Parser {
  ExpressionParser(Unit unit) {
    super(unit);
  }

  /** expression: assignment ("," assignment)* */
  Expr expression() throws CompileError {
    Expr result = assignment();
    while (tokens.at(",")) {
      Token comma = tokens.take();
      Expr right = Conversions.decayed(assignment());
      result = new Expr.Sequence(right.type(), comma, new Stmt.Evaluate(result), right);
    }
    return result;
  }

  /** An integer that must be known before the run. */
  long constant(String what) throws CompileError {
    Token start = tokens.peek();
    if (Conversions.decayed(conditional()) instanceof Expr.Constant constant
        && constant.type().isInteger()) {
      return constant.value();
    }
    throw start.error(what + " must be a constant integer; use a number, a macro or an enum");
  }

  /** assignment: conditional (("=" | "+=" | ...) assignment)? */
  Expr assignment() throws CompileError {
    Expr left = conditional();
    Token sign = tokens.peek();
    boolean assigns =
        sign.sort() == Token.Sort.SIGN
            && sign.text().endsWith("=")
            && Operator.precedence(sign.text()) == 0;
    return assigns ? Assignments.assign(unit, tokens.take(), left, assignment()) : left;
  }

  /** conditional: binary ("?" expression? ":" conditional)? */
  private Expr conditional() throws CompileError {
    Expr condition = binary(1);
    Token sign = tokens.peek();
    if (!sign.is("?")) {
      return condition;
    } else if (!tokens.peekSecond().is(":")) {
      Expr yes = enclosed("?", ":");
      return Operators.conditional(unit, sign, condition, yes, conditional());
    }
    tokens.take();
    tokens.take();
    Expr value = Conversions.scalar(condition);
    if (value instanceof Expr.Constant) {
      return Operators.conditional(unit, sign, value, value, conditional());
    }
    Expr kept = unit.temporary(sign, value.type().decayed());
    return Operators.conditional(
        unit, sign, new Expr.Assign(kept.type(), sign, kept, value), kept, conditional());
  }

  private Expr binary(int least) throws CompileError {
    Expr left = unary();
    while (Operator.precedence(tokens.peek().text()) >= least) {
      Token sign = tokens.take();
      left = Operators.binary(unit, sign, left, binary(Operator.precedence(sign.text()) + 1));
    }
    return left;
  }

  /** unary: (sign | "sizeof" | "(" type ")") unary | postfix */
  private Expr unary() throws CompileError {
    Token sign = tokens.peek();
    return switch (sign.text()) {
      case "++", "--" -> Assignments.step(unit, sign, operandOf(tokens.take()), false);
      case "+", "-", "!", "~" -> Operators.unary(unit, sign, operandOf(tokens.take()));
      case "*" -> Operators.pointee(sign, operandOf(tokens.take()));
      case "&" -> Operators.addressOf(sign, operandOf(tokens.take()));
      case "&&" -> throw sign.error("the address of a label is not supported; use a switch");
      case "__extension__" -> operandOf(tokens.take());
      case "sizeof" -> unit.afterSizes(Operators.sizeOf(measured(tokens.take()), sign));
      case "_Alignof", "__alignof__", "__alignof" ->
          new Expr.Constant(Type.SIZE, sign, measured(tokens.take()).alignment());
      default -> atTypeName() ? cast(sign) : postfix(new PrimaryParser(unit).primary());
    };
  }

  private Expr operandOf(Token sign) throws CompileError {
    unit.enter(sign);
    Expr operand = unary();
    unit.leave();
    return operand;
  }

  private Type measured(Token keyword) throws CompileError {
    if (!atTypeName()) {
      return operandOf(keyword).type();
    }
    Type type = typeName();
    return tokens.at("{") ? postfix(compoundLiteral(type)).type() : type;
  }

  private Expr cast(Token bracket) throws CompileError {
    Type type = typeName();
    if (tokens.at("{")) {
      return postfix(compoundLiteral(type));
    }
    Stmt sizes = unit.takeSizes();
    Expr value = Conversions.cast(unit, operandOf(bracket), type);
    return sizes == Stmt.NOTHING ? value : new Expr.Sequence(value.type(), bracket, sizes, value);
  }

  private Expr compoundLiteral(Type type) throws CompileError {
    Token name = tokens.peek().with(Token.Sort.WORD, "a compound literal");
    if (unit.body == null || (unit.owner != null && !unit.owner.type.isFunction())) {
      Global global = unit.linker.newGlobal(name, type);
      global.defined = true;
      new DeclarationParser(unit).initialize(global, type);
      return new PrimaryParser(unit).use(global, global.type, name);
    }
    Local local = unit.newLocal(name, type);
    Stmt fill = new DeclarationParser(unit).initialize(local);
    Expr address = Operators.addressOf(name, local.at(name));
    return new Expr.Pointee(
        local.type, name, new Expr.Sequence(address.type(), name, fill, address));
  }

  private boolean atTypeName() throws CompileError {
    return tokens.at("(") && TypeParser.startsType(unit, tokens.peekSecond());
  }

  private Type typeName() throws CompileError {
    unit.enter(tokens.take());
    Type type = new DeclaratorParser(unit).typeName();
    tokens.expect(")");
    unit.leave();
    return type;
  }

  /** postfix: primary ("[" expression "]" | "(" arguments ")" | "." name | "->" name | "++")* */
  Expr postfix(Expr primary) throws CompileError {
    Expr result = primary;
    while (true) {
      Token sign = tokens.peek();
      switch (sign.text()) {
        case "[" -> result = Operators.index(sign, result, enclosed("[", "]"));
        case "(" -> result = new CallChecker(unit).call(result, arguments());
        case ".", "->" -> result = Operators.member(tokens.take(), result, tokens.name());
        case "++", "--" -> result = Assignments.step(unit, tokens.take(), result, true);
        default -> {
          return result;
        }
      }
    }
  }

  List<Expr> arguments() throws CompileError {
    unit.enter(tokens.expect("("));
    List<Expr> arguments = new ArrayList<>();
    if (!tokens.at(")")) {
      do {
        arguments.add(assignment());
      } while (tokens.accept(","));
    }
    tokens.expect(")");
    unit.leave();
    return arguments;
  }

  Expr enclosed(String open, String close) throws CompileError {
    Token start = tokens.expect(open);
    unit.enter(start);
    Expr inner =
        open.equals("(") && tokens.at("{") ? unit.statements(start).blockAsValue() : expression();
    tokens.expect(close);
    unit.leave();
    return inner;
  }
}
