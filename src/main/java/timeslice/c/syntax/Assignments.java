package timeslice.c.syntax;

import static java.util.Objects.requireNonNull;

import timeslice.c.lex.CompileError;
import timeslice.c.lex.Token;
import timeslice.c.tree.Expr;
import timeslice.c.type.Operator;
import timeslice.c.type.Type;

/** Checks the operators that store: {@code =}, {@code +=} and similar, {@code ++}, {@code --}. */
final class Assignments {
  private Assignments() {}

  static Expr assign(Unit unit, Token sign, Expr place, Expr value) throws CompileError {
    requireVariable(sign, place);
    if (!sign.is("=")) {
      return update(unit, sign, place, Conversions.value(value), false);
    }
    Expr stored = Conversions.assigned(unit, value, place.type());
    return new Expr.Assign(place.type().decayed(), place.token(), place, stored);
  }

  static Expr step(Unit unit, Token sign, Expr place, boolean yieldsOld) throws CompileError {
    requireVariable(sign, place);
    return update(unit, sign, place, Expr.ofInt(sign, 1), yieldsOld);
  }

  private static Expr update(Unit unit, Token sign, Expr place, Expr operand, boolean yieldsOld)
      throws CompileError {
    Type type = Conversions.scalar(place).type().decayed();
    Operator operator = requireNonNull(Operator.spelled(sign.text()));
    Expr right = operand instanceof Expr.Constant ? operand : given(operand, false);
    Expr result = Operators.apply(unit, operator, sign, given(place, true), right);
    return new Expr.Update(
        type, place.token(), place, operand, Conversions.assigned(unit, result, type), yieldsOld);
  }

  private static Expr given(Expr value, boolean old) {
    Type type = value.type();
    Type promoted = type.isInteger() ? Type.of(Conversions.promotedKind(value)) : type.decayed();
    return new Expr.Given(promoted, value.token(), old);
  }

  private static void requireVariable(Token sign, Expr place) throws CompileError {
    if (place.type().isArray()) {
      throw sign.error("an array cannot be assigned to; set its elements, or use strcpy");
    } else if (place.type().isConst()) {
      throw sign.error("this is const, so it cannot be changed; remove the const");
    } else if (!place.isPlace() || place.type().isFunction() || place.type().isVoid()) {
      throw sign.error(sign.quoted() + " needs a variable or an element of an array to change");
    }
  }
}
