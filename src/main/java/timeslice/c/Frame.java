package timeslice.c;

import org.jspecify.annotations.Nullable;

/** One call of a function, as data: all that a context switch has to save of it. */
final class Frame {
  final Function function;
  final @Nullable Frame caller;
  final int depth;

  /** The memory that this frame and all those under it take. */
  final long stackBytes;

  /** The variables, and above them the operand stack. */
  final long[] slots;

  /** The first free slot. */
  int sp;

  /** The address of the next instruction. */
  int pc;

  /** The line of its latest statement; 0 again at each turn of a loop. */
  int arrivedLine;

  Frame(Function function, @Nullable Frame caller) {
    this.function = function;
    this.caller = caller;
    depth = caller == null ? 1 : caller.depth + 1;
    stackBytes = function.bytes() + (caller == null ? 0 : caller.stackBytes);
    slots = new long[function.variableSlots + function.operandSlots];
    sp = function.variableSlots;
    pc = function.entry;
  }

  void push(long value) {
    slots[sp++] = value;
  }

  long pop() {
    return slots[--sp];
  }

  long peek() {
    return peek(0);
  }

  /** The operand this far below the top. */
  long peek(int below) {
    return slots[sp - 1 - below];
  }

  void swap() {
    long top = peek();
    slots[sp - 1] = peek(1);
    slots[sp - 2] = top;
  }

  /** The line of the instruction at which it stopped. */
  int line(Instruction[] code) {
    return pc == function.entry ? function.firstLine : code[pc - 1].token.line();
  }
}
