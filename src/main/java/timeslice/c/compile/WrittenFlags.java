package timeslice.c.compile;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import timeslice.c.code.Op;
import timeslice.c.lex.Token;
import timeslice.c.tree.Local;

/**
 * Finds the reads of locals that were never written. A local in a slot gets a flag that each
 * assignment sets, and that a read tests unless an assignment surely came before it.
 */
final class WrittenFlags {
  private final Assembler out;
  private final Map<Local, Integer> flags = new HashMap<>();
  private final Set<Local> sure = new HashSet<>();
  private final Deque<Local> history = new ArrayDeque<>();

  WrittenFlags(Assembler out) {
    this.out = out;
  }

  void watch(Local local) {
    flags.put(local, out.newSlot());
  }

  void write(Local local, Token token) {
    Integer flag = flags.get(local);
    if (flag != null) {
      out.constant(token, flag, 1);
      makeSure(local);
    }
  }

  void read(Local local, Token token) {
    Integer flag = flags.get(local);
    if (flag != null && makeSure(local)) {
      out.emit(token, Op.CHECK_WRITTEN, flag, 0);
    }
  }

  private boolean makeSure(Local local) {
    boolean added = sure.add(local);
    if (added) {
      history.push(local);
    }
    return added;
  }

  /** Call this before code that may be skipped, and {@link #forgetSince} after that code. */
  int mark() {
    return history.size();
  }

  void forgetSince(int mark) {
    while (history.size() > mark) {
      sure.remove(history.pop());
    }
  }
}
