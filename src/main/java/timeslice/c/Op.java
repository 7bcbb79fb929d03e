package timeslice.c;

/** The operations of the machine. Each works on the top of its frame's operand stack. */
enum Op {
  /** Marks a place in the code, and is left out when the code is laid out. */
  LABEL(0),
  /** A statement begins: the place for a breakpoint. */
  STATEMENT(0),
  /** A turn of a loop ends. */
  TURN(0),

  PUSH(1),
  POP(-1),
  DUP(1),
  SWAP(0),
  /** Turns a, b into b, a, b. */
  TUCK(1),
  CONVERT(0),

  LOAD_LOCAL(1),
  LOAD_GLOBAL(1),
  /** Turns an address into the element there. */
  LOAD(0),
  /** Each store leaves the value on the stack, as an assignment has a value. */
  STORE_LOCAL(0),
  STORE_GLOBAL(0),
  STORE(-1),
  /** Turns an address and a count into the address that many elements on. */
  OFFSET(-1),
  /** Turns two addresses into the count of elements between them. */
  DISTANCE(-1),
  /** Fills the array on the stack with zeros. */
  CLEAR(0),
  /** Pops a value into the array under it, at the operand's index. */
  FILL(-1),
  /** Pops a string, and copies as many bytes as the operand says into the array under it. */
  COPY(-1),

  /** In an expression, a jump takes its branch's value along. */
  JUMP(-1),
  JUMP_IF_FALSE(-1),
  /** If the top of the stack equals the operand, pops it and jumps. */
  CASE(0),
  /** A call also pops its arguments, the first on top. A void one gives 0. */
  CALL(1),
  BUILTIN(1),
  RETURN(-1),

  ADD(-1),
  SUBTRACT(-1),
  MULTIPLY(-1),
  DIVIDE(-1),
  REMAINDER(-1),
  SHIFT_LEFT(-1),
  SHIFT_RIGHT(-1),
  AND(-1),
  OR(-1),
  XOR(-1),
  EQUAL(-1),
  NOT_EQUAL(-1),
  LESS(-1),
  LESS_OR_EQUAL(-1),
  GREATER(-1),
  GREATER_OR_EQUAL(-1);

  /** By how much the stack has grown at the instruction that stands next. */
  final int growth;

  Op(int growth) {
    this.growth = growth;
  }

  boolean isComparison() {
    return compareTo(EQUAL) >= 0;
  }

  boolean isShift() {
    return this == SHIFT_LEFT || this == SHIFT_RIGHT;
  }

  boolean isDivision() {
    return this == DIVIDE || this == REMAINDER;
  }
}
