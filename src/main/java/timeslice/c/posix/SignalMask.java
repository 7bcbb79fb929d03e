package timeslice.c.posix;

import org.jspecify.annotations.Nullable;
import timeslice.c.machine.Block;
import timeslice.c.machine.Memory;
import timeslice.c.type.Type;

/**
 * The signals that a thread blocks, with a bit for each. It lives in a block of memory, because
 * pthread_sigmask in supplied.c reads and writes it.
 */
public final class SignalMask {
  /** SIGKILL and SIGSTOP. */
  public static final long UNBLOCKABLE = 1 << 8 | 1 << 18;

  private final Pthread thread;
  private @Nullable Block block;
  private boolean usedByCode;

  SignalMask(Pthread thread) {
    this.thread = thread;
  }

  /** Saved schedules count on the end of a thread freeing a mask that its code has used. */
  void onThreadEnd() {
    if (usedByCode && block != null) {
      thread.process.memory.free(block);
      block = null;
    }
  }

  public long address() {
    usedByCode = true;
    return block().address();
  }

  public long get() {
    return block == null ? 0 : block.get(0, Long.BYTES) & ~UNBLOCKABLE;
  }

  public void set(long signals) {
    if (signals != get()) {
      block().mirror(0, signals & ~UNBLOCKABLE);
    }
  }

  private Block block() {
    if (block == null) {
      Memory memory = thread.process.memory;
      block =
          memory.holding(
              memory
                  .allocate(new Block("signal_mask", Type.LONG, Long.BYTES, Block.Origin.STATIC))
                  .address(),
              Long.BYTES);
    }
    return block;
  }
}
