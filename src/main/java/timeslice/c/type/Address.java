package timeslice.c.type;

/**
 * A pointer is a long: the number of a block of memory in the high bits, plus an offset in bytes.
 * So every access can be checked against its own block. Number 0 is NULL.
 */
public final class Address {
  private static final int OFFSET_BITS = 30;

  /** How far from its block's start a pointer may go, in either direction. */
  public static final long FARTHEST = (1L << (OFFSET_BITS - 1)) - 1;

  private Address() {}

  public static long ofBlock(long number) {
    return number << OFFSET_BITS;
  }

  public static long block(long address) {
    return (address + FARTHEST) >> OFFSET_BITS;
  }

  public static int offset(long address) {
    return (int) (address - ofBlock(block(address)));
  }

  /** Whether the address {@code count} elements further on still identifies the same block. */
  public static boolean staysNear(long address, long count, int scale) {
    return count == (int) count && Math.abs(offset(address) + count * scale) <= FARTHEST;
  }
}
