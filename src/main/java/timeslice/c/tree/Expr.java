package timeslice.c.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;
import timeslice.c.lex.CompileError;
import timeslice.c.lex.Token;
import timeslice.c.type.Field;
import timeslice.c.type.Kind;
import timeslice.c.type.Operator;
import timeslice.c.type.Type;

/** An expression. The first four kinds are lvalues: they name a place, which is read if needed. */
public sealed interface Expr {
  Type type();

  Token token();

  /** A constant of type int. */
  static Constant ofInt(Token token, long value) {
    return new Constant(Type.INT, token, value);
  }

  default CompileError error(String problem) {
    return token().error(problem);
  }

  /** A local variable. */
  record OfLocal(Type type, Token token, Local local) implements Expr {}

  /** A global variable, a function or a string literal. */
  record OfGlobal(Type type, Token token, Global global) implements Expr {}

  /** What a pointer points to. */
  record Pointee(Type type, Token token, Expr pointer) implements Expr {}

  /** A member of a struct or union. */
  record Member(Type type, Token token, Expr whole, Field field) implements Expr {}

  /** A number or an address, as {@link Kind} holds it. */
  record Constant(Type type, Token token, long value) implements Expr {}

  /** The address of an lvalue. */
  record AddressOf(Type type, Token token, Expr place) implements Expr {}

  /** The operand's value in another type. */
  record Convert(Type type, Token token, Expr operand) implements Expr {}

  /** Both operands have the same type, except for the count of a shift. */
  record Binary(Type type, Token token, Operator operator, Expr left, Expr right) implements Expr {}

  /** The address {@code count} elements after the pointer. An element has {@code scale} bytes. */
  record Offset(Type type, Token token, Expr pointer, Expr count, int scale) implements Expr {}

  /** The bytes between two addresses. */
  record Distance(Type type, Token token, Expr to, Expr from) implements Expr {}

  /** Either {@code &&} or {@code ||}. */
  record Logical(Type type, Token token, boolean and, Expr left, Expr right) implements Expr {}

  /** The operator {@code ?:}. */
  record Conditional(Type type, Token token, Expr condition, Expr yes, Expr no) implements Expr {}

  /** A statement, and then a value: the comma, and GNU's {@code ({ … })}. */
  record Sequence(Type type, Token token, Stmt first, Expr value) implements Expr {}

  /** A plain assignment. */
  record Assign(Type type, Token token, Expr place, Expr value) implements Expr {}

  /**
   * Reads a place and writes it again, as {@code +=} and {@code ++} do.
   *
   * @param result the new value, in terms of {@link Given}s
   */
  record Update(Type type, Token token, Expr place, Expr operand, Expr result, boolean yieldsOld)
      implements Expr {}

  /** Used in the result of an update: the place's old value if {@code old}, else the operand. */
  record Given(Type type, Token token, boolean old) implements Expr {}

  /**
   * Atomically replaces the expected value by the desired one, and yields the old value.
   *
   * @param weak a variable that says whether the operation may fail spuriously; if the expected
   *     value is found, it afterwards says whether the operation did fail
   */
  record CompareAndSwap(
      Type type, Token token, Expr place, Expr expected, Expr desired, @Nullable Local weak)
      implements Expr {}

  /**
   * A pointer, with the memory order of the atomic operation on what it points to.
   *
   * @param failure the order of a compare-exchange that fails; null for any other operation
   */
  record Ordered(Type type, Token token, Expr pointer, Expr order, @Nullable Expr failure)
      implements Expr {}

  /** A fence with a memory order. */
  record Fence(Type type, Token token, Expr order) implements Expr {}

  /**
   * A call, whose callee is a pointer to a function.
   *
   * @param mayFault false if a supplied function is sure not to fault on these arguments
   */
  record Call(Type type, Token token, Expr callee, List<Expr> arguments, boolean mayFault)
      implements Expr {}

  default boolean isPlace() {
    return this instanceof OfLocal
        || this instanceof OfGlobal
        || this instanceof Pointee
        || this instanceof Member;
  }
}
