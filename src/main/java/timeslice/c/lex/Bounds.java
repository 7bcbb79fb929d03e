package timeslice.c.lex;

/** The limits on a source and on its threads. */
public final class Bounds {
  /** The longest source, both before and after its macros are expanded. */
  public static final int SOURCE = 1 << 20;

  /** How deep blocks, expressions and macros may each nest. */
  public static final int NESTING = 200;

  /** The characters of a name or a number. */
  public static final int NAME = 255;

  /** The variables and intermediate values of one function. */
  public static final int SLOTS = 50_000;

  public static final int CALL_DEPTH = 10_000;

  /** About as many calls as fit in a real stack of 8 MB. */
  public static final int PROGRAM_CALL_DEPTH = 200_000;

  /** The bytes of all threads and globals together. */
  public static final long MEMORY = 256L << 20;

  /** The bytes of stack that a thread gets even when others have used up the memory. */
  public static final int SURE_STACK = 1024;

  /** The bytes that one call may print or format. */
  public static final int TEXT = 1 << 20;

  /** How many files one source may include, and how many characters they may have in all. */
  static final int INCLUDES = 2000;

  static final int INCLUDED_TEXT = 16 << 20;

  private Bounds() {}
}
