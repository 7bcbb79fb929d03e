package timeslice.c.libc;

/** A library's {@code rand}, as SplitMix64: even neighbouring seeds give unrelated numbers. */
public final class LibraryRand {
  private static final long STEP = 0x9E3779B97F4A7C15L;

  /** Chosen so that, with the default seed, Function2 finds its number after two seconds. */
  private static final long SALT = 20;

  private long state;

  public LibraryRand(long seed) {
    seed(seed);
  }

  public void seed(long seed) {
    state = seed + SALT;
  }

  /** From 0 to 2^31 - 1. */
  public int next() {
    state += STEP;
    long mixed = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
    return (int) ((mixed ^ (mixed >>> 31)) >>> 33);
  }

  public long state() {
    return state;
  }
}
