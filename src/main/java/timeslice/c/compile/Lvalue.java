package timeslice.c.compile;

import org.jspecify.annotations.Nullable;
import timeslice.c.code.Access;
import timeslice.c.code.Op;
import timeslice.c.lex.Token;
import timeslice.c.tree.Expr;
import timeslice.c.tree.Global;
import timeslice.c.tree.Stmt;
import timeslice.c.type.Field;

/** A place in memory whose address has been worked out: a part of what a slot points to. */
final class Lvalue {
  private final Assembler out;

  /** The place, if it is reached through a pointer. Only such an access can fault. */
  private final @Nullable Expr pointee;

  private final Token token;
  private final int base;
  private final Field part;

  /** The orders of the atomic operation on this place, until they have been announced. */
  private @Nullable OrderSlots orders;

  /** For a bit-field that is assigned to: the bytes that it shares with its neighbours. */
  private @Nullable Field unit;

  /** For a member: its struct, which may be the atomic one. */
  private @Nullable Lvalue whole;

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
      Field field = member.field();
      Lvalue place =
          new Lvalue(
              function,
              token,
              whole.base,
              field.movedBy(whole.part.offset()),
              whole.pointee == null ? null : expr);
      place.whole = whole;
      if (field.isBitField()) {
        place.unit = member.whole().type().struct().unitOf(field).movedBy(whole.part.offset());
      }
      return place;
    } else if (expr instanceof Expr.Pointee pointee
        && pointee.pointer() instanceof Expr.Ordered ordered) {
      int pointer = function.expressions().value(ordered.pointer());
      Lvalue place =
          new Lvalue(
              function,
              token,
              pointer,
              Field.unnamed(expr.type(), 0),
              new Expr.Pointee(expr.type(), token, ordered.pointer()));
      place.orders = OrderSlots.of(function, ordered);
      return place;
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
    announceOrders();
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
    announceOrders();
    if (part.isBitField()) {
      return storeBits(truncate(out.newSlot(), value));
    } else if (part.type().isScalar()) {
      return access(Op.STORE, value, Op.pack(part.type().kind().ordinal(), access.ordinal()));
    }
    int to = out.emit(token, Op.COPY, address(out.newSlot()), value, (int) part.size(), 0);
    out.risky(part.type().isStruct());
    return to;
  }

  /** A struct is copied like any other, so only its order shows that the copy is atomic. */
  private void announceOrders() {
    if (orders != null || (part.type().isStruct() && part.type().isAtomic())) {
      int top = out.top;
      // A load's result may already have freed the slots of the address and the orders.
      out.top = Math.max(top, 1 + (orders == null ? base : Math.max(base, orders.failure())));
      (orders == null ? OrderSlots.seqCst(out, token) : orders)
          .announce(out, token, address(out.newSlot()), part.type());
      out.top = top;
      orders = null;
    } else if (whole != null) {
      whole.announceOrders();
    }
  }

  /** A CPU cannot write single bits. It reads their unit, changes it, and writes it back. */
  private int storeBits(int value) {
    Stmt.Label end = new Stmt.Label(token);
    if (unit != null && unit.size() <= Long.BYTES) {
      Stmt.Label atOnce = new Stmt.Label(token);
      int bytes = out.emit(token, Op.SPLITS_BITS, out.newSlot(), 0);
      out.jumpIf(token, Op.JUMP_IF_ZERO, atOnce, bytes, 0);
      access(Op.LOAD_UNIT, bytes, unit, (int) unit.size());
      int bit = (part.offset() - unit.offset()) * Byte.SIZE + part.bit();
      out.emit(token, Op.INSERT_BITS, bytes, value, bit, part.bits());
      access(Op.STORE_BITS, bytes, unit, Op.pack(0, unit.bits()));
      out.jumpIf(token, Op.JUMP, end, 0, 0);
      out.place(atOnce);
    }
    access(Op.STORE_BITS, value, Op.pack(part.bit(), part.bits()));
    out.place(end);
    return value;
  }

  private int access(int op, int slot, int packed) {
    return access(op, slot, part, packed);
  }

  private int access(int op, int slot, Field bytes, int packed) {
    if (pointee != null) {
      out.accesses(pointee);
    }
    out.emit(token, op, slot, base, bytes.offset(), packed);
    out.risky(pointee != null);
    return slot;
  }

  private int truncate(int slot, int value) {
    return out.emit(
        token, Op.TRUNCATE, slot, value, part.bits(), part.type().kind().signed ? 1 : 0);
  }
}
