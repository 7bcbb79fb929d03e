package timeslice.c;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;

/** Parses expressions by recursive descent. A chain of operators is a loop, however long it is. */
final class ExpressionParser {
  /** The left side of an assignment, and its sign. */
  private record Target(Expr variable, Token sign) {}

  /** A {@code condition ? value :} that still lacks its last operand. */
  private record Branch(Expr condition, Token sign, Expr value) {}

  private static final Set<String> PREFIXES = Set.of("+", "-", "!", "~", "*");

  private final Tokens tokens;
  private final Unit unit;
  private final TypeParser types;
  private final CallCompiler calls;
  private int depth;

  ExpressionParser(Tokens tokens, Unit unit) {
    this.tokens = tokens;
    this.unit = unit;
    this.types = new TypeParser(tokens, unit, this);
    this.calls = new CallCompiler(unit);
  }

  TypeParser types() {
    return types;
  }

  Expr expression() throws CompileError {
    Expr result = assignment();
    while (tokens.at(",")) {
      result = Operators.comma(tokens.take(), result, assignment());
    }
    return result;
  }

  /** An integer that must be known before the run. */
  Expr constant(String what) throws CompileError {
    Token start = tokens.peek();
    Expr result = conditional();
    if (!result.isConstant() || !result.type().isInteger()) {
      throw start.error(what + " must be a constant integer; use a number, a macro or an enum");
    }
    return result;
  }

  Expr assignment() throws CompileError {
    List<Target> targets = new ArrayList<>();
    Expr result = conditional();
    while (Assignments.isOperator(tokens.peek())) {
      targets.add(new Target(result, tokens.take()));
      result = conditional();
    }
    for (int i = targets.size() - 1; i >= 0; i--) {
      result = Assignments.assign(targets.get(i).sign(), targets.get(i).variable(), result);
    }
    return result;
  }

  private Expr conditional() throws CompileError {
    List<Branch> branches = new ArrayList<>();
    Expr result = binary();
    while (tokens.at("?")) {
      branches.add(new Branch(result, tokens.peek(), enclosed("?", ":")));
      result = binary();
    }
    for (int i = branches.size() - 1; i >= 0; i--) {
      Branch branch = branches.get(i);
      result = Operators.conditional(branch.sign(), branch.condition(), branch.value(), result);
    }
    return result;
  }

  /** Each operator waits on a stack until one follows that binds no tighter. */
  private Expr binary() throws CompileError {
    Deque<Expr> lefts = new ArrayDeque<>();
    Deque<Token> signs = new ArrayDeque<>();
    while (true) {
      Expr right = unary();
      int next = Operators.precedence(tokens.peek());
      while (!signs.isEmpty() && Operators.precedence(signs.element()) >= next) {
        right = Operators.binary(signs.pop(), lefts.pop(), right);
      }
      if (next == 0) {
        return right;
      }
      lefts.push(right);
      signs.push(tokens.take());
    }
  }

  private Expr unary() throws CompileError {
    Token sign = tokens.peek();
    if (tokens.accept("++") || tokens.accept("--")) {
      return Assignments.prefix(sign, operandOf(sign));
    } else if (PREFIXES.contains(sign.text())) {
      return Operators.unary(tokens.take(), operandOf(sign));
    } else if (tokens.accept("sizeof")) {
      Type type = atTypeName() ? typeName() : operandOf(sign).type();
      return Expr.constant(Type.SIZE, type.size(), sign);
    } else if (atTypeName()) {
      return Operators.cast(typeName(), operandOf(sign));
    } else if (sign.is("&")) {
      throw sign.error("& takes an address, and " + Vocabulary.POINTERS);
    }
    return postfix();
  }

  private Expr operandOf(Token sign) throws CompileError {
    enter(sign);
    Expr operand = unary();
    leave();
    return operand;
  }

  private boolean atTypeName() {
    return tokens.at("(") && types.startsType(tokens.peekSecond());
  }

  private Type typeName() throws CompileError {
    enter(tokens.take());
    Type type = types.typeName();
    tokens.expect(")");
    leave();
    return type;
  }

  private Expr postfix() throws CompileError {
    Expr result = primary();
    while (true) {
      if (tokens.at("[")) {
        result = Operators.index(tokens.peek(), result, enclosed("[", "]"));
      } else if (tokens.at("++") || tokens.at("--")) {
        result = Assignments.postfix(tokens.take(), result);
      } else {
        return result;
      }
    }
  }

  private Expr primary() throws CompileError {
    Token token = tokens.peek();
    if (token.sort() == Token.Sort.NUMBER) {
      return Literals.number(tokens.take());
    } else if (token.sort() == Token.Sort.CHARACTER) {
      return Literals.character(tokens.take());
    } else if (token.sort() == Token.Sort.STRING) {
      return unit.literal(Literals.string(tokens), token);
    } else if (token.is("(")) {
      return enclosed("(", ")");
    } else if (!tokens.atName()
        || (Vocabulary.refusal(token.text()) != null && unit.scope.find(token.text()) == null)) {
      throw tokens.expected("an expression");
    }
    tokens.take();
    return tokens.at("(") ? call(token) : named(token);
  }

  private Expr enclosed(String open, String close) throws CompileError {
    enter(tokens.expect(open));
    Expr inner = expression();
    tokens.expect(close);
    leave();
    return inner;
  }

  private Expr call(Token name) throws CompileError {
    calls.requireFunction(name);
    enter(tokens.take());
    List<Expr> arguments = new ArrayList<>();
    if (!tokens.at(")")) {
      do {
        arguments.add(assignment());
      } while (tokens.accept(","));
    }
    tokens.expect(")");
    leave();
    return calls.call(name, arguments);
  }

  private Expr named(Token name) throws CompileError {
    Symbol symbol = unit.scope.find(name.text());
    if (symbol instanceof Symbol.Storage variable) {
      return Expr.variable(variable, name);
    } else if (symbol instanceof Symbol.Constant constant) {
      return Expr.constant(constant.type(), constant.value(), name);
    } else if (symbol instanceof Symbol.Alias) {
      throw name.error("expected an expression, but found the type " + name.quoted());
    } else if (symbol != null || Builtin.named(name.text()) != null) {
      throw name.error(
          "pointers to functions are not supported; call it with (), or put its name in quotes");
    } else if (name.is("__LINE__")) {
      return Expr.constant(Type.INT, name.line(), name);
    } else if (name.is("__FILE__")) {
      return unit.literal(Literals.encode(name.file()), name);
    } else if (unit.function != null && (name.is("__func__") || name.is("__FUNCTION__"))) {
      return unit.literal(Literals.encode(unit.function.name.text()), name);
    }
    throw name.error(name.quoted() + " is not defined; declare it first, or check its spelling");
  }

  private void enter(Token token) throws CompileError {
    if (++depth > Bounds.NESTING) {
      throw token.error("this expression is nested more than 200 deep; split it");
    }
  }

  private void leave() {
    depth--;
  }
}
