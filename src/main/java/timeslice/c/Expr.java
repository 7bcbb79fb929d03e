package timeslice.c;

/**
 * A compiled expression. Its code can be used only once.
 *
 * @param value the value of a CONSTANT, or the slot of a LOCAL or GLOBAL
 */
record Expr(Type type, Form form, Code code, long value, Token token) {
  /** Where the value is. The last three can be assigned to. */
  enum Form {
    CONSTANT,
    /** The code leaves the value on the stack. */
    COMPUTED,
    /** The code leaves the address on the stack. */
    ELEMENT,
    LOCAL,
    GLOBAL
  }

  static Expr constant(Type type, long value, Token token) {
    return new Expr(type, Form.CONSTANT, new Code(), value, token);
  }

  static Expr computed(Type type, Code code, Token token) {
    return new Expr(type, Form.COMPUTED, code, 0, token);
  }

  static Expr variable(Symbol.Storage variable, Token token) {
    Long fixed = variable.fixed();
    if (fixed != null) {
      return constant(variable.type(), fixed, token);
    }
    Form form = variable.global() ? Form.GLOBAL : Form.LOCAL;
    return new Expr(variable.type(), form, new Code(), variable.slot(), token);
  }

  Kind kind() {
    return type.kind();
  }

  boolean isConstant() {
    return form == Form.CONSTANT;
  }

  /** Whether it is NULL or 0, and so fits any pointer. */
  boolean isNull() {
    return isConstant() && value == 0;
  }

  /** Code that leaves its value on the stack. */
  Code load() {
    return switch (form) {
      case CONSTANT -> code.add(Op.PUSH, token, kind(), value);
      case COMPUTED -> code;
      case ELEMENT -> code.add(Op.LOAD, token, kind());
      case LOCAL -> code.add(Op.LOAD_LOCAL, token, kind(), value);
      case GLOBAL -> code.add(Op.LOAD_GLOBAL, token, kind(), value);
    };
  }

  /** Code that evaluates it only for its effects. */
  Code discard() {
    return isConstant() ? code : load().add(Op.POP, token);
  }

  /** Code that jumps if it is false. A constant decides that now. */
  Code jumpUnless(Instruction label) throws CompileError {
    requireValue();
    if (isConstant()) {
      return value == 0 ? code.jump(Op.JUMP, label) : code;
    }
    return load().jump(Op.JUMP_IF_FALSE, label);
  }

  /** The same bits as another type, and no longer something to assign to. */
  Expr as(Type other) {
    return isConstant() ? constant(other, value, token) : computed(other, load(), token);
  }

  /** Converted to a kind of integer. */
  Expr to(Kind target) {
    Type other = Type.of(target);
    if (isConstant()) {
      return constant(other, target.wrap(value), token);
    }
    boolean same = target == kind() || target.size == Long.BYTES;
    return computed(other, same ? load() : load().add(Op.CONVERT, token, target), token);
  }

  /** Converted as by an assignment. */
  Expr assignedTo(Type target) throws CompileError {
    requireValue();
    if (target.isInteger() && (type.isInteger() || target.kind() == Kind.BOOL)) {
      return to(target.kind());
    }
    boolean fits = target.kind() == kind() && !type.isAddress();
    if (fits || type.pointsLike(target) || (isNull() && !target.isInteger())) {
      return as(target);
    }
    String wanted = target.isString() ? "a string" : target.spelling();
    throw token.error("expected " + wanted + " here, but this is " + type.spelling());
  }

  void requireValue() throws CompileError {
    if (type.isVoid()) {
      throw token.error("this has no value (it is void); use it as a statement of its own");
    }
  }

  void requireInteger() throws CompileError {
    requireValue();
    if (!type.isInteger()) {
      throw token.error("expected an integer here, but this is " + type.spelling());
    }
  }
}
