package timeslice.c;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** One step of the machine, with the token that it comes from. */
final class Instruction {
  final Op op;
  final Token token;

  /** The kind of value that it computes, loads or stores. */
  final Kind kind;

  /** A value, a slot, or the number of a function or of a call site. */
  final long operand;

  /** The LABEL that it jumps to. */
  final @Nullable Instruction label;

  /** Its index in the library's code; for a LABEL, that of the instruction after it. */
  int address;

  /** Links a {@link Code} while it is built. */
  @Nullable Instruction next;

  Instruction(Op op, Token token, Kind kind, long operand, @Nullable Instruction label) {
    this.op = op;
    this.token = token;
    this.kind = kind;
    this.operand = operand;
    this.label = label;
  }

  static Instruction label(Token token) {
    return new Instruction(Op.LABEL, token, Kind.VOID, 0, null);
  }

  int index() {
    return (int) operand;
  }

  int target() {
    return requireNonNull(label).address;
  }
}
