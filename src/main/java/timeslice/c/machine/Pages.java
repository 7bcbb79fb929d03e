package timeslice.c.machine;

import java.util.Arrays;

/** What each page of a block from {@code mmap} allows. */
public final class Pages {
  public static final int SIZE = 4096;

  /** A page's state is this, or the bits that {@code mprotect} was given. */
  public static final int UNMAPPED = -1;

  private static final int WRITE = 2;

  private final Block block;
  private final byte[] states;

  /** Makes the block a mapping. Its size is a whole number of pages. */
  public Pages(Block block, int state) {
    this.block = block;
    states = new byte[block.size / SIZE];
    Arrays.fill(states, (byte) state);
  }

  /** Changes the pages from {@code first} up to {@code end}. */
  public void set(int first, int end, int state) {
    Arrays.fill(states, first, end, (byte) state);
    block.room = 0;
  }

  public int countUnmapped(int first, int end) {
    int count = 0;
    for (int page = first; page < end; page++) {
      count += states[page] == UNMAPPED ? 1 : 0;
    }
    return count;
  }

  /** How many bytes at the start may be both read and written. */
  int openBytes() {
    int page = 0;
    while (page < states.length && allows(page, true)) {
      page++;
    }
    return page * SIZE;
  }

  private boolean allows(int page, boolean write) {
    return states[page] > 0 && (!write || (states[page] & WRITE) != 0);
  }

  void check(int offset, int bytes, boolean write) {
    for (int page = offset / SIZE; bytes > 0 && page <= (offset + bytes - 1) / SIZE; page++) {
      if (!allows(page, write)) {
        throw new Fault(
            (write ? "this writes to a page of " : "this reads a page of ")
                + block.description()
                + (states[page] == UNMAPPED
                    ? " that was given back with munmap"
                    : " that is protected against it"));
      }
    }
  }
}
