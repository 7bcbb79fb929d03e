package timeslice.c.machine;

import org.jspecify.annotations.Nullable;
import timeslice.c.code.Access;

/** Reports each write to some bytes, and passes every access on to the previous watcher. */
record Watchpoint(Location.Bytes bytes, Runnable written, Memory.@Nullable Watcher next)
    implements Memory.Watcher {
  @Override
  public void onRead(Block block, int offset, int size, Access access) {
    if (next != null) {
      next.onRead(block, offset, size, access);
    }
  }

  @Override
  public void onWrite(Block block, int offset, int size, Access access) {
    long start = block.address() + offset;
    if (start < bytes.address() + bytes.size() && bytes.address() < start + size) {
      written.run();
    }
    if (next != null) {
      next.onWrite(block, offset, size, access);
    }
  }

  @Override
  public void onFree(Block block) {
    if (next != null) {
      next.onFree(block);
    }
  }
}
