package timeslice.c.syntax;

import java.util.List;
import timeslice.c.lex.CompileError;
import timeslice.c.tree.Expr;
import timeslice.c.type.Kind;
import timeslice.c.type.Numbers;
import timeslice.c.type.Type;

/** C's rules for turning a value of one type into another. */
final class Conversions {
  private Conversions() {}

  /** An array or a function becomes its address, and a const variable its known value. */
  static Expr decayed(Expr expr) {
    Type type = expr.type();
    if (type.isArray() || type.isFunction()) {
      return Operators.address(expr, type.decayed(), expr.token());
    }
    Long fixed =
        expr instanceof Expr.OfLocal named
            ? named.local().fixed
            : expr instanceof Expr.OfGlobal named ? named.global().fixed : null;
    return fixed == null || !type.isScalar()
        ? expr
        : new Expr.Constant(type.decayed(), expr.token(), fixed);
  }

  static Expr value(Expr expr) throws CompileError {
    if (expr.type().isVoid()) {
      throw expr.error("this has no value (it is void); use it as a statement of its own");
    } else if (expr.type().isStruct() && !expr.type().isComplete()) {
      throw expr.error(expr.type().spelling() + " is not defined; list its members first");
    }
    return decayed(expr);
  }

  static Expr scalar(Expr expr) throws CompileError {
    Expr value = value(expr);
    if (!value.type().isScalar()) {
      throw mismatch(value, "a number or a pointer");
    }
    return value;
  }

  static Expr integer(Expr expr) throws CompileError {
    Expr value = value(expr);
    if (!value.type().isInteger()) {
      throw mismatch(expr, "an integer");
    }
    return value;
  }

  /** The kind in which arithmetic on a number is done. */
  static Kind promotedKind(Expr number) {
    int bits = number instanceof Expr.Member member ? member.field().bits() : 0;
    return bits > 0 && bits < Integer.SIZE ? Kind.INT : number.type().kind().promoted();
  }

  static Expr promoted(Expr number) {
    return to(number, Type.of(promotedKind(number)));
  }

  /** Whether it is NULL or 0, and so fits any pointer. */
  static boolean isNull(Expr value) {
    Type type = value.type();
    return value instanceof Expr.Constant constant
        && constant.value() == 0
        && (type.isInteger() || (type.isPointer() && type.target().isVoid()));
  }

  /** Between scalars, with no check. */
  static Expr to(Expr value, Type type) {
    Kind from = value.type().kind();
    if (value instanceof Expr.Constant constant) {
      return new Expr.Constant(
          type, value.token(), Numbers.convert(from, type.kind(), constant.value()));
    }
    return from == type.kind() && type.isNumber()
        ? value
        : new Expr.Convert(type, value.token(), value);
  }

  static Expr cast(Unit unit, Expr operand, Type type) throws CompileError {
    if (type.isVoid()) {
      return new Expr.Convert(type, operand.token(), decayed(operand));
    }
    Expr value = value(operand);
    Type from = value.type();
    if (type.isStruct()) {
      return assigned(unit, value, type);
    } else if (!type.isScalar()
        || !from.isScalar()
        || (type.isPointer() && from.kind().isFloating())
        || (from.isPointer() && type.kind().isFloating())) {
      throw operand.error(from.spelling() + " cannot be cast to " + type.spelling());
    }
    return value instanceof Expr.Constant
        ? to(value, type.decayed())
        : new Expr.Convert(type.decayed(), value.token(), value);
  }

  /** Converted as by an assignment. */
  static Expr assigned(Unit unit, Expr expr, Type target) throws CompileError {
    Expr value = value(expr);
    Type from = value.type();
    String wanted = target.isString() ? "a string" : target.decayed().spelling();
    if (target.isStruct() && (target.matches(from) || isSameStruct(target, from))) {
      return value;
    } else if (target.isPointer() && from.isPointer()) {
      if (target.isString() && from.target().isFunction()) {
        unit.complain(
            expr.token(), "expected a string here, but this is a function; put its name in quotes");
      } else if (!pointsLike(target.target(), from.target())) {
        unit.warn(expr.token(), mismatch(value, wanted).problem());
      }
    } else if ((target.isPointer() && from.isInteger())
        || (target.isInteger() && from.isPointer())) {
      if (target.isPointer() ? !isNull(value) : target.kind() != Kind.BOOL) {
        unit.complain(expr.token(), mismatch(expr, wanted).problem());
      }
    } else if (!target.isNumber() || !from.isNumber()) {
      throw mismatch(expr, wanted);
    }
    return to(value, target.decayed());
  }

  /** Whether pointers to these may be mixed with no warning. Sign and const do not count. */
  static boolean pointsLike(Type first, Type second) {
    return first.isVoid()
        || second.isVoid()
        || first.matches(second)
        || isSameStruct(first, second)
        || (first.isInteger() && second.isInteger() && first.size() == second.size());
  }

  /** Each file has a type of its own for a struct, and so may a list of parameters. */
  private static boolean isSameStruct(Type first, Type second) {
    if (first.isPointer() && second.isPointer()) {
      return isSameStruct(first.target(), second.target());
    }
    return first.isStruct()
        && second.isStruct()
        && first.struct().name().equals(second.struct().name())
        && !List.of("struct", "union").contains(first.struct().name())
        && (!first.isComplete() || !second.isComplete() || first.size() == second.size());
  }

  private static CompileError mismatch(Expr value, String wanted) {
    return value.error("expected " + wanted + " here, but this is " + value.type().spelling());
  }
}
