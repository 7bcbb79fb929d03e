package timeslice.c.compile;

import org.jspecify.annotations.Nullable;
import timeslice.c.code.Access;
import timeslice.c.code.CallSite;
import timeslice.c.code.Op;
import timeslice.c.lex.Token;
import timeslice.c.tree.Expr;
import timeslice.c.tree.Expr.Call;
import timeslice.c.tree.Local;
import timeslice.c.tree.Stmt;

/** Compiles the expressions that store. Each method returns the slot that holds the value. */
final class StoreCompiler {
  private final FunctionCompiler function;
  private final Assembler out;

  StoreCompiler(FunctionCompiler function) {
    this.function = function;
    this.out = function.out;
  }

  /** The variable that an expression names, if that lives in a slot; else null. */
  static @Nullable Local inSlot(Expr expr) {
    return expr instanceof Expr.OfLocal named && !named.local().isInMemory() ? named.local() : null;
  }

  int compile(Expr expr) {
    if (expr instanceof Expr.Assign assign) {
      return assign(assign);
    }
    return expr instanceof Expr.Update update
        ? update(update, true)
        : swap((Expr.CompareAndSwap) expr);
  }

  private int assign(Expr.Assign assign) {
    Local local = inSlot(assign.place());
    Call call = assign.type().isPointer() ? pointerCall(assign.value()) : null;
    CallSite.Owner owner =
        call == null
            ? null
            : new CallSite.Owner(
                spelling(assign.place()),
                assign.type().target(),
                assign.place() instanceof Expr.OfLocal);
    if (local == null) {
      int top = out.top;
      Lvalue place = Lvalue.of(function, assign.place());
      int stored =
          place.store(
              call == null
                  ? function.expressions().value(assign.value())
                  : new CallCompiler(function).call(call, ExpressionCompiler.ANY, owner));
      // Only the value is still needed, so that a long chain does not use up the slots.
      return stored <= top
          ? keep(stored, top)
          : out.emit(assign.token(), Op.MOVE, keep(top, top), stored);
    } else if (call == null) {
      function.expressions().into(local.slot, assign.value());
    } else {
      new CallCompiler(function).call(call, local.slot, owner);
    }
    function.written.write(local, assign.token());
    return local.slot;
  }

  private int keep(int slot, int top) {
    out.top = Math.max(top, slot + 1);
    return slot;
  }

  private static @Nullable Call pointerCall(Expr value) {
    if (!value.type().isPointer()) {
      return null;
    }
    return value instanceof Expr.Convert convert
        ? pointerCall(convert.operand())
        : value instanceof Call call ? call : null;
  }

  private static String spelling(Expr place) {
    if (place instanceof Expr.Member member) {
      return member.whole() instanceof Expr.Pointee pointee
              && !(pointee.pointer() instanceof Expr.Offset)
          ? spelling(pointee.pointer()) + "->" + member.field().name()
          : spelling(member.whole()) + "." + member.field().name();
    } else if (place instanceof Expr.Pointee pointee) {
      return pointee.pointer() instanceof Expr.Offset offset
          ? spelling(offset.pointer()) + "[]"
          : "(*" + spelling(pointee.pointer()) + ")";
    }
    return place.token().sort() == Token.Sort.WORD ? place.token().text() : "...";
  }

  /** As in gcc's build, the operand is first: {@code total += f()} reads total after the call. */
  int update(Expr.Update update, boolean needsValue) {
    boolean folded =
        update.operand() instanceof Expr.Constant && !(update.result() instanceof Expr.Given);
    int operand = folded ? ExpressionCompiler.ANY : function.expressions().value(update.operand());
    Local local = inSlot(update.place());
    if (local != null) {
      int slot = function.expressions().value(update.place());
      int result =
          update.yieldsOld() && needsValue
              ? out.emit(update.token(), Op.MOVE, out.newSlot(), slot)
              : slot;
      new ExpressionCompiler(function, slot, operand).into(slot, update.result());
      return result;
    }
    Lvalue place = Lvalue.of(function, update.place());
    int old = place.loadForUpdate(out.newSlot());
    int stored = place.store(new ExpressionCompiler(function, old, operand).value(update.result()));
    return update.yieldsOld() ? old : stored;
  }

  private int swap(Expr.CompareAndSwap swap) {
    Lvalue place = Lvalue.of(function, swap.place());
    int expected = function.expressions().value(swap.expected());
    int desired = function.expressions().value(swap.desired());
    int found = place.load(out.newSlot(), Access.HELD);
    Stmt.Label end = new Stmt.Label(swap.token());
    Stmt.Label differs = new Stmt.Label(swap.token());
    out.jumpIf(swap.token(), Op.JUMP_IF_NOT_EQUAL, differs, found, expected);
    if (swap.weak() != null) {
      int weak = swap.weak().slot;
      Stmt.Label strong = new Stmt.Label(swap.token());
      out.jumpIf(swap.token(), Op.JUMP_IF_ZERO, strong, weak, 0);
      out.emit(swap.token(), Op.FAILS_SPURIOUSLY, weak, 0);
      out.jumpIf(swap.token(), Op.JUMP_IF_NOT_ZERO, differs, weak, 0);
      out.place(strong);
    }
    place.store(desired, Access.ATOMIC);
    out.jumpIf(swap.token(), Op.JUMP, end, 0, 0);
    out.place(differs);
    // There is no write to end the step, so a second read ends it.
    place.load(found, Access.ATOMIC);
    out.place(end);
    return found;
  }
}
