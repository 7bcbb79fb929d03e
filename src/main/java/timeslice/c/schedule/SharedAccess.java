package timeslice.c.schedule;

import org.jspecify.annotations.Nullable;
import timeslice.c.machine.Block;
import timeslice.kernel.event.SyncId;

/** One use of something that threads share: some bytes, a lock, the output. */
public final class SharedAccess {
  /** The kind of use. */
  public enum Mode {
    READ,
    WRITE,
    /** Waits until a lock or semaphore is free. */
    TAKE,
    /** Waits until an rwlock has no writer. */
    SHARE,
    /** Never waits, and its result depends on the state that it finds. */
    TRY,
    GIVE
  }

  /** A block's number; negative for something that is not in memory. */
  public final long object;

  public final int offset;
  public final int size;
  public final Mode mode;

  /** Null unless this is a plain access to memory. */
  public @Nullable Block block;

  /** How the source writes the accessed part of the heap; null if that is not known. */
  public @Nullable String spelling;

  /** Null unless this is a call on a synchronisation object. */
  public @Nullable SyncId sync;

  /** Whether the access frees its block. */
  public boolean frees;

  /** The value of the bytes, or a lock's hold count, before and after the access. */
  public long before;

  public long after;

  /** Whether a TAKE, or a SHARE, could have succeeded just before this access. */
  public boolean wasFree = true;

  public boolean wasShareable = true;

  public SharedAccess(long object, int offset, int size, Mode mode) {
    this.object = object;
    this.offset = offset;
    this.size = size;
    this.mode = mode;
  }

  public boolean overlaps(SharedAccess other) {
    return object == other.object
        && offset < other.offset + other.size
        && other.offset < offset + size;
  }

  public boolean covers(SharedAccess other) {
    return object == other.object
        && offset <= other.offset
        && other.offset + other.size <= offset + size;
  }

  /** Whether the order of the two accesses could matter. */
  public boolean conflicts(SharedAccess other) {
    return (mode != Mode.READ || other.mode != Mode.READ) && overlaps(other);
  }

  public boolean changes() {
    return before != after;
  }

  /** Whether the thread learns something from this access. */
  public boolean tests() {
    return mode == Mode.READ || mode == Mode.TRY;
  }

  public boolean waits() {
    return mode == Mode.TAKE || mode == Mode.SHARE;
  }
}
