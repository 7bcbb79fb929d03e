package timeslice.c;

/** The binary operators on integers, for the machine and for the folding of constants alike. */
final class Arithmetic {
  private Arithmetic() {}

  /** Both operands have the given kind, except for the count of a shift. */
  static long apply(Op op, Kind kind, long left, long right) {
    // An unsigned int is held as a positive long, so only an unsigned long needs care.
    boolean unsigned = kind == Kind.UNSIGNED_LONG;
    if (op.isComparison()) {
      int order = unsigned ? Long.compareUnsigned(left, right) : Long.compare(left, right);
      return holds(op, order) ? 1 : 0;
    }
    // The processor uses only the low bits of a shift's count.
    int count = (int) right & (kind.size * Byte.SIZE - 1);
    return kind.wrap(
        switch (op) {
          case ADD -> left + right;
          case SUBTRACT -> left - right;
          case MULTIPLY -> left * right;
          case DIVIDE -> unsigned ? Long.divideUnsigned(left, right) : left / right;
          case REMAINDER -> unsigned ? Long.remainderUnsigned(left, right) : left % right;
          case SHIFT_LEFT -> left << count;
          case SHIFT_RIGHT -> unsigned ? left >>> count : left >> count;
          case AND -> left & right;
          case OR -> left | right;
          case XOR -> left ^ right;
          default -> throw new IllegalArgumentException(op.name());
        });
  }

  private static boolean holds(Op comparison, int order) {
    return switch (comparison) {
      case EQUAL -> order == 0;
      case NOT_EQUAL -> order != 0;
      case LESS -> order < 0;
      case LESS_OR_EQUAL -> order <= 0;
      case GREATER -> order > 0;
      default -> order >= 0;
    };
  }
}
