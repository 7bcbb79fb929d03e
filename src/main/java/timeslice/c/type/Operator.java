package timeslice.c.type;

import org.jspecify.annotations.Nullable;

/** The binary operators on numbers, used both by the machine and for constant folding. */
public enum Operator {
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  REMAINDER,
  SHIFT_LEFT,
  SHIFT_RIGHT,
  AND,
  OR,
  XOR,
  EQUAL,
  NOT_EQUAL,
  LESS,
  LESS_OR_EQUAL,
  GREATER,
  GREATER_OR_EQUAL;

  private static final Operator[] ALL = values();

  public static Operator of(int ordinal) {
    return ALL[ordinal];
  }

  /** The operator of a sign, or of its compound assignment; null if it has none. */
  public static @Nullable Operator spelled(String sign) {
    return switch (sign) {
      case "+", "+=", "++" -> ADD;
      case "-", "-=", "--" -> SUBTRACT;
      case "*", "*=" -> MULTIPLY;
      case "/", "/=" -> DIVIDE;
      case "%", "%=" -> REMAINDER;
      case "<<", "<<=" -> SHIFT_LEFT;
      case ">>", ">>=" -> SHIFT_RIGHT;
      case "&", "&=" -> AND;
      case "|", "|=" -> OR;
      case "^", "^=" -> XOR;
      case "==" -> EQUAL;
      case "!=" -> NOT_EQUAL;
      case "<" -> LESS;
      case "<=" -> LESS_OR_EQUAL;
      case ">" -> GREATER;
      case ">=" -> GREATER_OR_EQUAL;
      default -> null;
    };
  }

  /** How tightly a binary sign binds; 0 for any other text. */
  public static int precedence(String sign) {
    return switch (sign) {
      case "*", "/", "%" -> 10;
      case "+", "-" -> 9;
      case "<<", ">>" -> 8;
      case "<", "<=", ">", ">=" -> 7;
      case "==", "!=" -> 6;
      case "&" -> 5;
      case "^" -> 4;
      case "|" -> 3;
      case "&&" -> 2;
      case "||" -> 1;
      default -> 0;
    };
  }

  public boolean isComparison() {
    return ordinal() >= EQUAL.ordinal();
  }

  public boolean isShift() {
    return this == SHIFT_LEFT || this == SHIFT_RIGHT;
  }

  public boolean isDivision() {
    return this == DIVIDE || this == REMAINDER;
  }

  public boolean needsIntegers() {
    return compareTo(REMAINDER) >= 0 && !isComparison();
  }

  /** Both operands have the given kind, except for the count of a shift. */
  public long apply(Kind kind, long left, long right) {
    if (kind.isFloating()) {
      return onReals(kind, Double.longBitsToDouble(left), Double.longBitsToDouble(right));
    } else if (isComparison()) {
      return holds(kind.signed ? Long.compare(left, right) : Long.compareUnsigned(left, right));
    }
    // The processor uses only the low bits of a shift's count.
    int count = (int) right & (kind.size * Byte.SIZE - 1);
    // An unsigned int is held as a positive long, so only an unsigned long needs care.
    boolean plain = kind.signed || (left | right) >= 0;
    return kind.wrap(
        switch (this) {
          case ADD -> left + right;
          case SUBTRACT -> left - right;
          case MULTIPLY -> left * right;
          case DIVIDE -> plain ? left / right : Long.divideUnsigned(left, right);
          case REMAINDER -> plain ? left % right : Long.remainderUnsigned(left, right);
          case SHIFT_LEFT -> left << count;
          case SHIFT_RIGHT -> plain ? left >> count : left >>> count;
          case AND -> left & right;
          case OR -> left | right;
          default -> left ^ right;
        });
  }

  private long onReals(Kind kind, double left, double right) {
    if (!isComparison()) {
      return Numbers.real(
          kind,
          switch (this) {
            case ADD -> left + right;
            case SUBTRACT -> left - right;
            case MULTIPLY -> left * right;
            default -> left / right;
          });
    } else if (Double.isNaN(left) || Double.isNaN(right)) {
      return this == NOT_EQUAL ? 1 : 0;
    }
    return holds(left < right ? -1 : left > right ? 1 : 0);
  }

  private long holds(int order) {
    boolean holds =
        switch (this) {
          case EQUAL -> order == 0;
          case NOT_EQUAL -> order != 0;
          case LESS -> order < 0;
          case LESS_OR_EQUAL -> order <= 0;
          case GREATER -> order > 0;
          default -> order >= 0;
        };
    return holds ? 1 : 0;
  }
}
