package timeslice.c;

/**
 * A pointer is a long: the number of an array in the high bits, plus an offset in bytes. So every
 * access can be checked against its own array. Number 0 is NULL.
 */
final class Address {
  private static final int OFFSET_BITS = 30;

  /** How far from its array's start, either way, a pointer may stray. */
  static final long FARTHEST = (1L << (OFFSET_BITS - 1)) - 1;

  static final long LAST_ARRAY = 1L << 32;

  private Address() {}

  static long ofArray(long number) {
    return number << OFFSET_BITS;
  }

  static long array(long address) {
    return (address + FARTHEST) >> OFFSET_BITS;
  }

  static int offset(long address) {
    return (int) (address - ofArray(array(address)));
  }
}
