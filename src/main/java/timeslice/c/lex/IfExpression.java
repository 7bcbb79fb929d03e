package timeslice.c.lex;

import java.util.Locale;
import timeslice.c.lex.Literals.Numeral;
import timeslice.c.type.Kind;
import timeslice.c.type.Operator;

/** Works out the condition of an {@code #if}, in which every number is a long. */
final class IfExpression {
  private final Tokens tokens;
  private int depth;

  /** Above 0 in an operand whose value does not matter, and so may divide by zero. */
  private int unused;

  private IfExpression(Tokens tokens) {
    this.tokens = tokens;
  }

  /** The macros have been expanded. */
  static boolean holds(Tokens tokens) throws CompileError {
    long value = new IfExpression(tokens).conditional().value();
    if (!tokens.atEnd()) {
      throw tokens.expected("the end of the line");
    }
    return value != 0;
  }

  private Numeral conditional() throws CompileError {
    Numeral condition = binary(1);
    if (!tokens.accept("?")) {
      return condition;
    }
    boolean holds = condition.value() != 0;
    Numeral yes = operand(0, holds);
    tokens.expect(":");
    Numeral no = operand(0, !holds);
    return new Numeral(yes.kind().commonWith(no.kind()), (holds ? yes : no).value());
  }

  private Numeral operand(int precedence, boolean matters) throws CompileError {
    if (++depth > 2 * Bounds.NESTING) {
      throw tokens.error("this expression is nested more than 200 deep; split it");
    }
    unused += matters ? 0 : 1;
    Numeral value = precedence == 0 ? conditional() : binary(precedence);
    unused -= matters ? 0 : 1;
    depth--;
    return value;
  }

  private Numeral binary(int least) throws CompileError {
    Numeral left = unary();
    while (Operator.precedence(tokens.peek().text()) >= least) {
      Token sign = tokens.take();
      Operator operator = Operator.spelled(sign.text());
      boolean decided = operator == null && sign.is("||") == (left.value() != 0);
      Numeral right = operand(Operator.precedence(sign.text()) + 1, !decided);
      left =
          operator == null
              ? truth((decided ? left : right).value() != 0)
              : apply(sign, operator, left, right);
    }
    return left;
  }

  private Numeral apply(Token sign, Operator operator, Numeral left, Numeral right)
      throws CompileError {
    Kind kind = operator.isShift() ? left.kind() : left.kind().commonWith(right.kind());
    if (operator.isDivision() && right.value() == 0) {
      if (unused == 0) {
        throw sign.error("this condition divides by zero");
      }
      return right;
    }
    long value = operator.apply(kind, left.value(), right.value());
    return new Numeral(operator.isComparison() ? Kind.LONG : kind, value);
  }

  private Numeral unary() throws CompileError {
    Token token = tokens.peek();
    if (tokens.accept("(")) {
      Numeral inner = operand(0, true);
      tokens.expect(")");
      return inner;
    } else if (token.is("!") || token.is("-") || token.is("~") || token.is("+")) {
      tokens.take();
      Numeral operand = operand(Integer.MAX_VALUE, true);
      long value = operand.value();
      return token.is("!")
          ? truth(value == 0)
          : new Numeral(operand.kind(), token.is("-") ? -value : token.is("~") ? ~value : value);
    }
    Numeral value =
        switch (token.sort()) {
          case WORD -> truth(token.is("true"));
          case NUMBER -> Literals.number(token);
          case CHARACTER -> Literals.character(token);
          case BAD -> throw token.error(token.text());
          default -> throw tokens.expected("an expression");
        };
    if (value.kind().isFloating()) {
      throw token.error("a condition of #if must be a constant integer");
    }
    tokens.take();
    boolean unsigned =
        !value.kind().signed
            && (value.value() < 0 || token.text().toLowerCase(Locale.ROOT).contains("u"));
    return new Numeral(unsigned ? Kind.UNSIGNED_LONG : Kind.LONG, value.value());
  }

  private static Numeral truth(boolean holds) {
    return new Numeral(Kind.LONG, holds ? 1 : 0);
  }
}
