package timeslice.c.posix;

import java.util.ArrayList;
import java.util.List;
import timeslice.c.code.CodePatterns;
import timeslice.c.code.Image;
import timeslice.c.machine.Block;

/** A thread's latest accesses to memory. They tell whether it has missed a signal. */
public final class RecentAccesses {
  private static final int KEPT = 32;

  /** One access. The value is that of a read, and the address is that of the instruction. */
  public record Seen(Block block, int offset, int size, boolean writes, long value, int address) {
    boolean overlaps(Seen other) {
      return block == other.block
          && offset < other.offset + other.size
          && other.offset < offset + size;
    }
  }

  private Seen[] ring = {};
  private long count;

  /** How many accesses the thread has made. */
  public long count() {
    return count;
  }

  void add(Block block, int offset, int size, boolean writes, int address) {
    ring = ring.length == 0 ? new Seen[KEPT] : ring;
    long value = writes ? 0 : valueAt(block, offset, size);
    ring[(int) (count++ % KEPT)] = new Seen(block, offset, size, writes, value, address);
  }

  private static long valueAt(Block block, int offset, int size) {
    int width = Math.min(size, Long.BYTES);
    return width == 0 ? 0 : block.get(offset, width) << (Long.SIZE - width * Byte.SIZE);
  }

  /** The latest comes first. */
  public List<Seen> latest() {
    List<Seen> latest = new ArrayList<>();
    for (long i = count - 1; i >= Math.max(0, count - KEPT); i--) {
      latest.add(ring[(int) (i % KEPT)]);
    }
    return latest;
  }

  /**
   * Whether this thread is about to wait without having tested what a signaller changed.
   *
   * @param signallers the accesses that led up to the signal
   * @param lockedAt this thread's count when it took the mutex
   */
  public boolean misses(Image image, List<Seen> signallers, long lockedAt) {
    List<Seen> mine = latest();
    boolean tested = count - lockedAt > KEPT;
    for (int i = 0; i < mine.size(); i++) {
      Seen read = mine.get(i);
      if (read.writes() || !CodePatterns.isTest(image, read.address())) {
        continue;
      }
      boolean changed =
          signallers.stream().anyMatch(other -> other.writes() && other.overlaps(read));
      if (changed
          && mine.subList(0, i).stream().noneMatch(read::overlaps)
          && valueAt(read.block(), read.offset(), read.size()) != read.value()) {
        return true; // The test came too early.
      }
      tested |= changed || i < count - lockedAt;
    }
    return !tested;
  }
}
