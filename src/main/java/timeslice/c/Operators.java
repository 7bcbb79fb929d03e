package timeslice.c;

import org.jspecify.annotations.Nullable;

/** Checks the operands of each operator, and compiles it or folds it to a constant. */
final class Operators {
  private Operators() {}

  /** How tightly a binary operator binds; 0 for any other token. */
  static int precedence(Token token) {
    return switch (token.text()) {
      case "*", "/", "%" -> 10;
      case "+", "-" -> 9;
      case "<<", ">>" -> 8;
      case "<", "<=", ">", ">=" -> 7;
      case "==", "!=" -> 6;
      case "&" -> 5;
      case "^" -> 4;
      case "|" -> 3;
      case "&&" -> 2;
      case "||" -> 1;
      default -> 0;
    };
  }

  /** The operation of a binary operator, or of its compound assignment; null if it has none. */
  static @Nullable Op operation(Token token) {
    return switch (token.text()) {
      case "+", "+=", "++" -> Op.ADD;
      case "-", "-=", "--" -> Op.SUBTRACT;
      case "*", "*=" -> Op.MULTIPLY;
      case "/", "/=" -> Op.DIVIDE;
      case "%", "%=" -> Op.REMAINDER;
      case "<<", "<<=" -> Op.SHIFT_LEFT;
      case ">>", ">>=" -> Op.SHIFT_RIGHT;
      case "&", "&=" -> Op.AND;
      case "|", "|=" -> Op.OR;
      case "^", "^=" -> Op.XOR;
      case "==" -> Op.EQUAL;
      case "!=" -> Op.NOT_EQUAL;
      case "<" -> Op.LESS;
      case "<=" -> Op.LESS_OR_EQUAL;
      case ">" -> Op.GREATER;
      case ">=" -> Op.GREATER_OR_EQUAL;
      default -> null;
    };
  }

  static Expr unary(Token sign, Expr operand) throws CompileError {
    if (sign.is("!")) {
      return apply(Op.EQUAL, sign, operand, Expr.constant(Type.INT, 0, sign));
    } else if (sign.is("*")) {
      return element(sign, operand);
    }
    operand.requireInteger();
    Expr minusOne = Expr.constant(Type.INT, -1, sign);
    return sign.is("+")
        ? operand.to(operand.kind().promoted())
        : apply(sign.is("-") ? Op.MULTIPLY : Op.XOR, sign, operand, minusOne);
  }

  static Expr binary(Token sign, Expr left, Expr right) throws CompileError {
    Op op = operation(sign);
    return op == null ? logical(sign, left, right) : apply(op, sign, left, right);
  }

  static Expr apply(Op op, Token sign, Expr left, Expr right) throws CompileError {
    left.requireValue();
    right.requireValue();
    if (!left.type().isInteger() || !right.type().isInteger()) {
      return onAddresses(op, sign, left, right);
    }
    Kind kind = op.isShift() ? left.kind().promoted() : left.kind().commonWith(right.kind());
    Type type = op.isComparison() ? Type.INT : Type.of(kind);
    boolean rightFirst = readsGlobalLast(op, left, kind) && !right.isConstant();
    Expr a = left.to(kind);
    Expr b = right.to(kind);
    if (a.isConstant() && b.isConstant() && !(op.isDivision() && b.value() == 0)) {
      return Expr.constant(type, Arithmetic.apply(op, kind, a.value(), b.value()), sign);
    }
    Code code = rightFirst ? b.load().add(a.load()).add(Op.SWAP, sign) : a.load().add(b.load());
    // The operand of a division is its divisor, if that is a constant.
    return Expr.computed(type, code.add(op, sign, kind, b.isConstant() ? b.value() : 0), sign);
  }

  /** C leaves the order open. In {@code total + f()}, gcc reads the global after the call. */
  private static boolean readsGlobalLast(Op op, Expr left, Kind kind) {
    boolean symmetric = op != Op.SUBTRACT && !op.isDivision() && !op.isShift();
    return symmetric && left.form() == Expr.Form.GLOBAL && left.kind().size == kind.size;
  }

  private static Expr onAddresses(Op op, Token sign, Expr left, Expr right) throws CompileError {
    boolean alike = left.type().pointsLike(right.type());
    if (op.isComparison() && (alike || left.isNull() || right.isNull())) {
      return apply(op, sign, left.as(Type.LONG), right.as(Type.LONG));
    } else if (op == Op.SUBTRACT && alike) {
      Kind element = left.type().element().kind();
      Code code = left.load().add(right.load()).add(Op.DISTANCE, sign, element);
      return Expr.computed(Type.LONG, code, sign);
    } else if (op == Op.ADD && left.type().isInteger() && right.type().isAddress()) {
      return offset(sign, right, left);
    } else if (left.type().isAddress() && right.type().isInteger()) {
      if (op == Op.ADD) {
        return offset(sign, left, right);
      } else if (op == Op.SUBTRACT) {
        return offset(
            sign, left, apply(Op.MULTIPLY, sign, right, Expr.constant(Type.LONG, -1, sign)));
      }
    }
    String types = left.type().spelling() + " and " + right.type().spelling();
    throw sign.error(sign.quoted() + " does not work on " + types + "; give it two integers");
  }

  static Expr index(Token bracket, Expr array, Expr index) throws CompileError {
    if (!array.type().isAddress()) {
      throw bracket.error(
          "only an array or a string has elements; this is " + array.type().spelling());
    }
    index.requireInteger();
    return element(bracket, offset(bracket, array, index));
  }

  private static Expr offset(Token sign, Expr address, Expr count) {
    Kind element = address.type().element().kind();
    Code code = address.load().add(count.load()).add(Op.OFFSET, sign, element);
    return Expr.computed(address.type().decayed(), code, sign);
  }

  private static Expr element(Token sign, Expr address) throws CompileError {
    if (!address.type().isAddress() || address.type().element().isVoid()) {
      throw sign.error(
          "only an array or a string has elements; this is " + address.type().spelling());
    }
    return new Expr(address.type().element(), Expr.Form.ELEMENT, address.load(), 0, sign);
  }

  /** Both {@code a && b} and {@code a || b} are a kind of {@code ?:}. */
  private static Expr logical(Token sign, Expr left, Expr right) throws CompileError {
    right.requireValue();
    Expr truth = right.to(Kind.BOOL).as(Type.INT);
    return sign.is("&&")
        ? conditional(sign, left, truth, Expr.constant(Type.INT, 0, sign))
        : conditional(sign, left, Expr.constant(Type.INT, 1, sign), truth);
  }

  static Expr conditional(Token sign, Expr condition, Expr yes, Expr no) throws CompileError {
    condition.requireValue();
    Type type = commonType(yes, no);
    Expr first = type.isInteger() ? yes.to(type.kind()) : yes.as(type);
    Expr second = type.isInteger() ? no.to(type.kind()) : no.as(type);
    if (condition.isConstant()) {
      return condition.value() != 0 ? first : second;
    }
    Instruction otherwise = Instruction.label(sign);
    Instruction end = Instruction.label(sign);
    Code code = condition.jumpUnless(otherwise).add(first.load()).jump(Op.JUMP, end);
    return Expr.computed(type, code.add(otherwise).add(second.load()).add(end), sign);
  }

  /** Branches that have no type in common make a void, which can still be a statement. */
  private static Type commonType(Expr yes, Expr no) {
    Type first = yes.type().decayed();
    Type second = no.type().decayed();
    if (first.isInteger() && second.isInteger()) {
      return Type.of(first.kind().commonWith(second.kind()));
    } else if (first.pointsLike(second) || (first.isAddress() && no.isNull())) {
      return first;
    } else if (second.isAddress() && yes.isNull()) {
      return second;
    }
    return yes.kind() == Kind.STREAM && no.kind() == Kind.STREAM ? first : Type.VOID;
  }

  static Expr cast(Type type, Expr operand) throws CompileError {
    return type.isVoid() ? operand.as(type) : operand.assignedTo(type);
  }

  static Expr comma(Token sign, Expr left, Expr right) {
    return Expr.computed(right.type().decayed(), left.discard().add(right.load()), sign);
  }
}
