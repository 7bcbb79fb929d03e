package timeslice.c.compile;

import java.util.HashMap;
import java.util.Map;
import timeslice.c.lex.Token;

/** Keeps the constants of a function's loops in slots, which are filled once for each call. */
final class ConstantPool {
  private static final int SIZE = 8;

  /** How many loops the present code is in. */
  int loops;

  private final Assembler out;
  private final Map<Long, Integer> slots = new HashMap<>();
  private int next;
  private int end;

  ConstantPool(Assembler out) {
    this.out = out;
  }

  void reserve() {
    next = out.top;
    for (int i = 0; i < SIZE; i++) {
      end = out.newSlot() + 1;
    }
  }

  /** A slot that holds the value, and must not be written. */
  int slotOf(Token token, long value) {
    if (loops > 0 && next < end && !slots.containsKey(value)) {
      slots.put(value, next++);
    }
    Integer slot = slots.get(value);
    return slot != null ? slot : out.constant(token, out.newSlot(), value);
  }

  /** The initial contents of a frame with this many slots. */
  long[] frame(int size) {
    long[] frame = new long[size];
    for (Map.Entry<Long, Integer> constant : slots.entrySet()) {
      frame[constant.getValue()] = constant.getKey();
    }
    return frame;
  }
}
