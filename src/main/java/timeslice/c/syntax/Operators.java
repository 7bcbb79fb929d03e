package timeslice.c.syntax;

import timeslice.c.lex.CompileError;
import timeslice.c.lex.Token;
import timeslice.c.tree.Expr;
import timeslice.c.tree.Local;
import timeslice.c.type.Address;
import timeslice.c.type.Field;
import timeslice.c.type.Kind;
import timeslice.c.type.Numbers;
import timeslice.c.type.Operator;
import timeslice.c.type.Type;

/** Checks the operands of each operator, and makes its node or folds it to a constant. */
final class Operators {
  private Operators() {}

  static Expr unary(Unit unit, Token sign, Expr operand) throws CompileError {
    if (sign.is("!")) {
      return apply(unit, Operator.EQUAL, sign, Conversions.scalar(operand), Expr.ofInt(sign, 0));
    }
    Expr number =
        sign.is("~") || !operand.type().isNumber() ? Conversions.integer(operand) : operand;
    Operator operator = sign.is("~") ? Operator.XOR : Operator.MULTIPLY;
    return apply(unit, operator, sign, number, Expr.ofInt(sign, sign.is("+") ? 1 : -1));
  }

  static Expr binary(Unit unit, Token sign, Expr left, Expr right) throws CompileError {
    Operator operator = Operator.spelled(sign.text());
    return operator == null
        ? logical(sign, Conversions.scalar(left), Conversions.scalar(right))
        : apply(unit, operator, sign, left, right);
  }

  static Expr apply(Unit unit, Operator operator, Token sign, Expr first, Expr second)
      throws CompileError {
    Expr left = Conversions.value(first);
    Expr right = Conversions.value(second);
    if (!left.type().isNumber() || !right.type().isNumber()) {
      return onAddresses(unit, operator, sign, left, right);
    }
    Kind kind = Conversions.promotedKind(left).commonWith(Conversions.promotedKind(right));
    if (kind.isFloating() && operator.needsIntegers()) {
      throw misfit(sign, left, right, "integers");
    } else if (operator.isShift()) {
      return arithmetic(operator, sign, Conversions.promoted(left), right);
    }
    Type type = Type.of(kind);
    return arithmetic(operator, sign, Conversions.to(left, type), Conversions.to(right, type));
  }

  private static Expr arithmetic(Operator operator, Token sign, Expr left, Expr right) {
    Kind kind = left.type().kind();
    Type type = operator.isComparison() ? Type.INT : Type.of(kind);
    if (left instanceof Expr.Constant a
        && right instanceof Expr.Constant b
        && !(operator.isDivision() && kind.isInteger() && b.value() == 0)) {
      return new Expr.Constant(type, sign, operator.apply(kind, a.value(), b.value()));
    }
    return new Expr.Binary(type, sign, operator, left, right);
  }

  private static Expr onAddresses(Unit unit, Operator operator, Token sign, Expr left, Expr right)
      throws CompileError {
    Type a = left.type();
    Type b = right.type();
    boolean pointers = a.isPointer() && b.isPointer();
    boolean mixed = (a.isPointer() && b.isInteger()) || (a.isInteger() && b.isPointer());
    if (operator.isComparison() && (pointers || mixed)) {
      if (mixed && !Conversions.isNull(a.isPointer() ? right : left)) {
        unit.complain(
            sign, "this compares " + a.spelling() + " with " + b.spelling() + "; is a * missing?");
      }
      return arithmetic(
          operator, sign, Conversions.to(left, Type.LONG), Conversions.to(right, Type.LONG));
    } else if (operator == Operator.SUBTRACT && pointers) {
      Expr bytes =
          left instanceof Expr.Constant to
                  && right instanceof Expr.Constant from
                  && Address.block(to.value()) == Address.block(from.value())
              ? new Expr.Constant(Type.LONG, sign, to.value() - from.value())
              : new Expr.Distance(Type.LONG, sign, left, right);
      return arithmetic(
          Operator.DIVIDE, sign, bytes, Conversions.to(sizeOf(a.target(), sign), Type.LONG));
    } else if (operator == Operator.ADD && mixed) {
      return a.isPointer() ? offset(sign, left, right) : offset(sign, right, left);
    } else if (operator == Operator.SUBTRACT && mixed && a.isPointer()) {
      Expr count = Conversions.to(right, Type.LONG);
      Expr minusOne = new Expr.Constant(Type.LONG, sign, -1);
      return offset(sign, left, arithmetic(Operator.MULTIPLY, sign, count, minusOne));
    }
    throw misfit(sign, left, right, "numbers");
  }

  private static CompileError misfit(Token sign, Expr left, Expr right, String wanted) {
    String types = left.type().spelling() + " and " + right.type().spelling();
    return sign.error(sign.quoted() + " does not work on " + types + "; give it two " + wanted);
  }

  private static Expr offset(Token sign, Expr pointer, Expr count) throws CompileError {
    Type type = pointer.type().decayed();
    Expr size = sizeOf(type.target(), sign);
    if (!(size instanceof Expr.Constant scale)) {
      Expr bytes = arithmetic(Operator.MULTIPLY, sign, Conversions.to(count, Type.SIZE), size);
      return new Expr.Offset(type, sign, pointer, bytes, 1);
    } else if (pointer instanceof Expr.Constant start
        && count instanceof Expr.Constant steps
        && Address.staysNear(start.value(), steps.value(), (int) scale.value())) {
      return new Expr.Constant(type, sign, start.value() + steps.value() * scale.value());
    }
    return new Expr.Offset(type, sign, pointer, count, (int) scale.value());
  }

  static Expr sizeOf(Type type, Token place) throws CompileError {
    if (!type.isComplete()) {
      throw place.error("the size of " + type.spelling() + " is not known here");
    }
    return type.isVariableArray()
        ? new Expr.OfLocal(Type.SIZE, place, new Local(place, Type.SIZE, type.sizeSlot()))
        : new Expr.Constant(Type.SIZE, place, type.size());
  }

  static Expr index(Token bracket, Expr first, Expr second) throws CompileError {
    boolean swapped = first.type().isInteger() && second.type().decayed().isPointer();
    Expr array = Conversions.value(swapped ? second : first);
    if (!array.type().isPointer()) {
      throw bracket.error(
          "only an array or a pointer has elements; this is " + array.type().spelling());
    }
    return pointee(bracket, offset(bracket, array, Conversions.integer(swapped ? first : second)));
  }

  static Expr pointee(Token sign, Expr operand) throws CompileError {
    Expr pointer = Conversions.value(operand);
    if (!pointer.type().isPointer()) {
      throw sign.error(
          sign.quoted() + " needs a pointer, but this is " + pointer.type().spelling());
    }
    return new Expr.Pointee(pointer.type().target(), sign, pointer);
  }

  static Expr member(Token sign, Expr operand, Token name) throws CompileError {
    if (sign.is(".") ? operand.type().isPointer() : operand.type().isStruct()) {
      throw sign.error(
          "this is " + operand.type().spelling() + ", so write " + (sign.is(".") ? "'->'" : "'.'"));
    }
    Expr whole = sign.is(".") ? operand : pointee(sign, operand);
    if (!whole.type().isStruct()) {
      throw sign.error("only a struct or a union has members; this is " + whole.type().spelling());
    }
    Field field = field(whole.type(), name);
    Type type = field.type();
    boolean isConst = type.isConst() || whole.type().isConst();
    return new Expr.Member(type.qualified(isConst, type.isAtomic()), name, whole, field);
  }

  static Field field(Type type, Token name) throws CompileError {
    Field field = type.isStruct() && type.isComplete() ? type.struct().find(name.text()) : null;
    if (field == null) {
      throw name.error(
          type.spelling()
              + (type.isComplete() ? " has" : " is not defined here, so it has")
              + " no member "
              + name.quoted()
              + (type.isComplete()
                      && type.struct().fields().stream()
                          .anyMatch(member -> member.name().equals("__registers"))
                  ? ". There are no real registers here; to run a function on a stack of its own,"
                      + " use makecontext, which is the way that works here"
                  : ""));
    }
    return field;
  }

  static Expr addressOf(Token sign, Expr place) throws CompileError {
    if (!place.isPlace() || (place instanceof Expr.Member member && member.field().isBitField())) {
      throw sign.error("'&' needs a variable, an element or a member that is not a bit-field");
    }
    return address(place, place.type().pointer(), sign);
  }

  static Expr address(Expr place, Type type, Token token) {
    if (place instanceof Expr.OfLocal named) {
      named.local().addressed = true;
    } else if (place instanceof Expr.OfGlobal named && !named.global().threadLocal) {
      return new Expr.Constant(type, token, named.global().address());
    } else if (place instanceof Expr.Pointee pointee) {
      return Conversions.to(pointee.pointer(), type);
    } else if (place instanceof Expr.Member member
        && address(member.whole(), type, token) instanceof Expr.Constant whole) {
      return new Expr.Constant(type, token, whole.value() + member.field().offset());
    }
    return new Expr.AddressOf(type, token, place);
  }

  private static Expr logical(Token sign, Expr left, Expr right) {
    boolean and = sign.is("&&");
    if (left instanceof Expr.Constant first) {
      Expr decisive = isTrue(first) == and ? right : left;
      return Conversions.to(Conversions.to(decisive, Type.of(Kind.BOOL)), Type.INT);
    }
    return new Expr.Logical(Type.INT, sign, and, left, right);
  }

  private static boolean isTrue(Expr.Constant constant) {
    return Numbers.convert(constant.type().kind(), Kind.BOOL, constant.value()) != 0;
  }

  static Expr conditional(Unit unit, Token sign, Expr condition, Expr first, Expr second)
      throws CompileError {
    Expr test = Conversions.scalar(condition);
    Type type = commonType(Conversions.decayed(first), Conversions.decayed(second));
    Expr yes = Conversions.cast(unit, first, type);
    Expr no = Conversions.cast(unit, second, type);
    if (test instanceof Expr.Constant constant && type.isScalar()) {
      return isTrue(constant) ? yes : no;
    }
    return new Expr.Conditional(type, sign, test, yes, no);
  }

  /** Branches that have no type in common make a void, which can still be a statement. */
  private static Type commonType(Expr yes, Expr no) {
    Type first = yes.type().decayed();
    Type second = no.type().decayed();
    if (first.isNumber() && second.isNumber()) {
      return Type.of(Conversions.promotedKind(yes).commonWith(Conversions.promotedKind(no)));
    } else if (first.isPointer() && second.isPointer()) {
      return Conversions.isNull(yes) || (second.target().isVoid() && !Conversions.isNull(no))
          ? second
          : first;
    } else if (first.isInteger() ? second.isPointer() : first.isPointer() && second.isInteger()) {
      return first.isPointer() ? first : second;
    }
    return first.isStruct() && first.matches(second) ? first : Type.VOID;
  }
}
