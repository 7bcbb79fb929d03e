package timeslice.c;

import static java.util.Objects.requireNonNull;

/**
 * Compiles the operators that store: {@code =}, {@code +=} and its like, {@code ++}, {@code --}.
 */
final class Assignments {
  private Assignments() {}

  static boolean isOperator(Token token) {
    return token.sort() == Token.Sort.SIGN
        && token.text().endsWith("=")
        && Operators.precedence(token) == 0;
  }

  static Expr assign(Token sign, Expr target, Expr value) throws CompileError {
    requireVariable(sign, target);
    if (sign.is("=")) {
      return store(target, target.code().add(value.assignedTo(target.type()).load()));
    } else if (value.isConstant()) {
      return store(target, update(sign, target, loadKeepingAddress(target), value));
    }
    // As in gcc's build, the right side goes first: "total += f()" reads total after the call.
    Code code = value.load();
    if (target.form() == Expr.Form.ELEMENT) {
      code.add(target.code()).add(Op.TUCK, sign).add(Op.LOAD, target.token(), target.kind());
    } else {
      code.add(target.load());
    }
    return store(target, update(sign, target, code, onStack(sign, value.type())));
  }

  static Expr prefix(Token sign, Expr target) throws CompileError {
    return assign(sign, target, Expr.constant(Type.INT, 1, sign));
  }

  static Expr postfix(Token sign, Expr target) throws CompileError {
    requireVariable(sign, target);
    Op keepOld = target.form() == Expr.Form.ELEMENT ? Op.TUCK : Op.DUP;
    Code old = loadKeepingAddress(target).add(keepOld, sign);
    Expr stored = store(target, update(sign, target, old, Expr.constant(Type.INT, 1, sign)));
    return Expr.computed(target.type(), stored.discard(), sign);
  }

  /** The value that lies under the left operand, brought to the top. */
  private static Expr onStack(Token sign, Type type) {
    return Expr.computed(type, new Code().add(Op.SWAP, sign), sign);
  }

  private static Code loadKeepingAddress(Expr target) {
    if (target.form() == Expr.Form.ELEMENT) {
      target.code().add(Op.DUP, target.token());
    }
    return target.load();
  }

  private static Code update(Token sign, Expr target, Code old, Expr value) throws CompileError {
    Op op = requireNonNull(Operators.operation(sign));
    Expr result = Operators.apply(op, sign, Expr.computed(target.type(), old, sign), value);
    return result.assignedTo(target.type()).load();
  }

  private static Expr store(Expr target, Code code) {
    Op op =
        switch (target.form()) {
          case LOCAL -> Op.STORE_LOCAL;
          case GLOBAL -> Op.STORE_GLOBAL;
          default -> Op.STORE;
        };
    code.add(op, target.token(), target.kind(), target.value());
    return Expr.computed(target.type(), code, target.token());
  }

  private static void requireVariable(Token sign, Expr target) throws CompileError {
    if (target.type().isArray()) {
      throw sign.error("an array cannot be assigned to; set its elements, or use strcpy");
    } else if (target.type().readOnly()) {
      throw sign.error("this is const, so it cannot be changed; remove the const");
    } else if (target.isConstant() || target.form() == Expr.Form.COMPUTED) {
      throw sign.error(sign.quoted() + " needs a variable or an element of an array to change");
    }
  }
}
