package timeslice.c;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A piece of code under construction. It is a linked list, so that the parsers can join pieces in
 * any order at no cost, and no tree has to be walked afterwards.
 */
final class Code {
  private @Nullable Instruction first;
  private @Nullable Instruction last;

  Code add(Op op, Token token) {
    return add(op, token, Kind.VOID, 0);
  }

  Code add(Op op, Token token, Kind kind) {
    return add(op, token, kind, 0);
  }

  Code add(Op op, Token token, Kind kind, long operand) {
    return add(new Instruction(op, token, kind, operand, null));
  }

  Code add(Instruction instruction) {
    link(instruction, instruction);
    return this;
  }

  /** Moves the other piece to the end of this one. */
  Code add(Code other) {
    if (other.first != null) {
      link(other.first, other.last);
    }
    return this;
  }

  Code jump(Op op, Instruction label) {
    return add(new Instruction(op, label.token, Kind.VOID, 0, label));
  }

  /** Appends the instructions to the library's code, and gives each its address. */
  void layOut(List<Instruction> output) {
    while (first != null) {
      Instruction each = first;
      first = each.next;
      each.next = null; // A long chain would slow every garbage collection.
      each.address = output.size();
      if (each.op != Op.LABEL) {
        output.add(each);
      }
    }
  }

  private void link(Instruction head, @Nullable Instruction tail) {
    if (last == null) {
      first = head;
    } else {
      last.next = head;
    }
    last = tail;
  }
}
