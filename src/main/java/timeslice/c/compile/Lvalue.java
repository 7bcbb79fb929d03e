package timeslice.c.compile;

import org.jspecify.annotations.Nullable;
import timeslice.c.code.Access;
import timeslice.c.code.Op;
import timeslice.c.lex.Token;
import timeslice.c.tree.Expr;
import timeslice.c.tree.Global;
import timeslice.c.type.Field;

/** A place in memory whose address has been worked out: a part of what a slot points to. */
final class Lvalue {
  private final Assembler out;

  /** The place, if it is reached through a pointer. Only such an access can fault. */
  private final @Nullable Expr pointee;

  private final Token token;
  private final int base;
  private final Field part;

  Lvalue(FunctionCompiler function, Token token, int base, Field part, @Nullable Expr pointee) {
    this.out = function.out;
    this.token = token;
    this.base = base;
    this.part = part;
    this.pointee = pointee;
  }

  /** Emits the code that finds an lvalue, or a struct that is only a value. */
  static Lvalue of(FunctionCompiler function, Expr expr) {
    Assembler out = function.out;
    Token token = expr.token();
    if (expr instanceof Expr.Member member) {
      Lvalue whole = of(function, member.whole());
      return new Lvalue(
          function,
          expr.token(),
          whole.base,
          member.field().movedBy(whole.part.offset()),
          whole.pointee == null ? null : expr);
    }
    int base;
    if (expr instanceof Expr.OfLocal named) {
      base = named.local().slot;
    } else if (expr instanceof Expr.OfGlobal named) {
      Global global = named.global();
      base =
          global.threadLocal
              ? out.emit(token, Op.THREAD_LOCAL, out.newSlot(), global.number)
              : function.constants.slotOf(token, global.address());
    } else {
      Expr address = expr instanceof Expr.Pointee pointee ? pointee.pointer() : expr;
      base = function.expressions().value(address);
    }
    Expr pointee = expr instanceof Expr.Pointee ? expr : null;
    return new Lvalue(function, expr.token(), base, Field.unnamed(expr.type(), 0), pointee);
  }

  int address(int slot) {
    return out.emit(token, Op.ADD_CONSTANT, slot, base, part.offset(), 0);
  }

  /** The value of an array or a struct is its address. */
  int load(int slot) {
    return load(slot, part.type().isAtomic() ? Access.ATOMIC : Access.PLAIN);
  }

  int loadForUpdate(int slot) {
    return load(slot, part.type().isAtomic() ? Access.HELD : Access.PLAIN);
  }

  int load(int slot, Access access) {
    if (!part.type().isScalar()) {
      return address(slot);
    } else if (!part.isBitField()) {
      return access(Op.LOAD, slot, Op.pack(part.type().kind().ordinal(), access.ordinal()));
    }
    return truncate(slot, access(Op.LOAD_BITS, slot, Op.pack(part.bit(), part.bits())));
  }

  /** Returns the slot that holds the value as it was stored. */
  int store(int value) {
    return store(value, part.type().isAtomic() ? Access.ATOMIC : Access.PLAIN);
  }

  int store(int value, Access access) {
    if (part.isBitField()) {
      return access(
          Op.STORE_BITS, truncate(out.newSlot(), value), Op.pack(part.bit(), part.bits()));
    } else if (part.type().isScalar()) {
      return access(Op.STORE, value, Op.pack(part.type().kind().ordinal(), access.ordinal()));
    }
    int to = out.emit(token, Op.COPY, address(out.newSlot()), value, (int) part.size(), 0);
    out.risky(part.type().isStruct());
    return to;
  }

  private int access(int op, int slot, int packed) {
    if (pointee != null) {
      out.accesses(pointee);
    }
    out.emit(token, op, slot, base, part.offset(), packed);
    out.risky(pointee != null);
    return slot;
  }

  private int truncate(int slot, int value) {
    return out.emit(
        token, Op.TRUNCATE, slot, value, part.bits(), part.type().kind().signed ? 1 : 0);
  }
}
