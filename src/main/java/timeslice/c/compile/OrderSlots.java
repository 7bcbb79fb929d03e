package timeslice.c.compile;

import org.jspecify.annotations.Nullable;
import timeslice.c.code.MemoryOrder;
import timeslice.c.code.Op;
import timeslice.c.lex.Token;
import timeslice.c.tree.Expr;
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

  private static int slotOf(FunctionCompiler function, Expr order) {
    int slot = function.out.newSlot();
    function.expressions().into(slot, order);
    return slot;
  }

  /** Gives these orders to the next atomic operation at the address. */
  void announce(Assembler out, Token token, int address, Type type) {
    out.emit(token, Op.ORDER, address, order, failure, (int) type.size());
  }
}
