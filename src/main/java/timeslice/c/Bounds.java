package timeslice.c;

/** The limits on a library and on its threads. */
final class Bounds {
  /** The length of the source, also with its macros expanded. */
  static final int SOURCE = 1 << 20;

  /** How deep blocks, expressions and macros may each nest. */
  static final int NESTING = 200;

  /** The characters of a name or a number. */
  static final int NAME = 255;

  /** The variables and intermediate values of one function. */
  static final int SLOTS = 50_000;

  static final int CALL_DEPTH = 10_000;

  /** The bytes of all threads and globals together. */
  static final long MEMORY = 256L << 20;

  /** The bytes of stack that a thread gets even when others have used up the memory. */
  static final int SURE_STACK = 1024;

  /** The bytes that one call may print or format. */
  static final int TEXT = 1 << 20;

  private Bounds() {}
}
