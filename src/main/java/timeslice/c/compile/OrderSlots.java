package timeslice.c.compile;

import org.jspecify.annotations.Nullable;
import timeslice.c.code.MemoryOrder;
import timeslice.c.code.Op;
import timeslice.c.lex.Token;
import timeslice.c.tree.Expr;
import timeslice.c.tree.Stmt;
import timeslice.c.type.Type;

/** The slots that hold the memory orders of one atomic operation. */
record OrderSlots(int order, int failure) {
  /** Emits the code that works the orders out. Returns null if they are known to be SEQ_CST. */
  static @Nullable OrderSlots of(FunctionCompiler function, Expr.Ordered ordered) {
    Expr failure = ordered.failure();
    if (isSeqCst(ordered.order()) && (failure == null || isSeqCst(failure))) {
      return null;
    }
    function.compiler.image.hasWeakOrders = true;
    int order = slotOf(function, ordered.order());
    return new OrderSlots(order, failure == null ? order : slotOf(function, failure));
  }

  static OrderSlots seqCst(Assembler out, Token token) {
    int order = out.constant(token, out.newSlot(), MemoryOrder.SEQ_CST.ordinal());
    return new OrderSlots(order, order);
  }

  private static boolean isSeqCst(Expr order) {
    return order instanceof Expr.Constant constant
        && MemoryOrder.of(constant.value()) == MemoryOrder.SEQ_CST;
  }

  static int slotOf(FunctionCompiler function, Expr order) {
    Assembler out = function.out;
    Token token = order.token();
    int slot = out.newSlot();
    Stmt.Label end = new Stmt.Label(token);
    if (mayUseMemory(order)) {
      out.constant(token, slot, MemoryOrder.SEQ_CST.ordinal());
      out.jumpIf(
          token, Op.JUMP_IF_ZERO, end, out.emit(token, Op.EVALUATES_ORDER, out.newSlot(), 0), 0);
    }
    function.expressions().into(slot, order);
    out.place(end);
    return slot;
  }

  private static boolean mayUseMemory(Expr order) {
    return order instanceof Expr.Convert convert
        ? mayUseMemory(convert.operand())
        : !(order instanceof Expr.Constant) && StoreCompiler.inSlot(order) == null;
  }

  /** Gives these orders to the next atomic operation at the address. */
  void announce(Assembler out, Token token, int address, Type type) {
    out.emit(token, Op.ORDER, address, order, failure, (int) type.size());
  }
}
