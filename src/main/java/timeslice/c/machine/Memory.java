package timeslice.c.machine;

import org.jspecify.annotations.Nullable;
import timeslice.c.code.Access;
import timeslice.c.code.Function;
import timeslice.c.code.Image;
import timeslice.c.lex.Bounds;
import timeslice.c.type.Address;
import timeslice.c.type.Kind;

/** The memory of one run. It checks each access, and counts the bytes in use. */
public final class Memory {
  /** Sees each access before it is made. If it throws, the access is not made. */
  public interface Watcher {
    void onRead(Block block, int offset, int size, Access access);

    void onWrite(Block block, int offset, int size, Access access);

    void onFree(Block block);
  }

  private static final int REGION = 1 << 20;

  private final Blocks blocks;
  private final boolean ofLibrary;
  private @Nullable Watcher watcher;
  private long used;
  private long changes;

  public Memory(Image image) {
    blocks = new Blocks(image.statics);
    ofLibrary = image.main == null;
    used = image.staticBytes;
  }

  public void watch(Watcher newWatcher) {
    watcher = newWatcher;
  }

  @Nullable Watcher watcher() {
    return watcher;
  }

  /** Counts the changes that the threads have made, except to their own slots. */
  public long changes() {
    return changes;
  }

  /** Counts a change outside this memory: to the console, the kernel or a setting. */
  public void noteChange() {
    changes++;
  }

  public long used() {
    return used;
  }

  public boolean hasRoomFor(long bytes) {
    return bytes >= 0 && bytes <= Bounds.MEMORY - used;
  }

  /** Adds to the bytes in use. A negative number gives bytes back. */
  public void charge(long bytes) {
    used += bytes;
  }

  /** Gives a block its address, and charges for it. */
  public Block allocate(Block block) {
    blocks.add(block);
    used += cost(block);
    return block;
  }

  private static long cost(Block block) {
    return heapBytes(Function.BOOKKEEPING_BYTES + (long) block.size);
  }

  /**
   * The real size of an array: Java's default garbage collector gives a large one whole regions.
   */
  public static long heapBytes(long bytes) {
    return bytes < REGION / 2 ? bytes : (bytes + REGION - 1) / REGION * REGION;
  }

  public void free(Block block) {
    if (watcher != null) {
      watcher.onFree(block);
    }
    blocks.remove(block);
    used -= cost(block);
  }

  public long load(long address, Kind kind, Access access) {
    return kind.fromMemory(
        reading(address, kind.width, access).get(Address.offset(address), kind.width));
  }

  public void store(long address, Kind kind, long value, Access access) {
    if (writing(address, kind.width, access)
        .set(Address.offset(address), kind.width, kind.toMemory(value))) {
      changes++;
    }
  }

  /** For the supplied functions. */
  public long load(long address, Kind kind) {
    return load(address, kind, Access.BULK);
  }

  public void store(long address, Kind kind, long value) {
    store(address, kind, value, Access.BULK);
  }

  long loadBits(long address, int bit, int bits) {
    int width = Block.widthOf(bit, bits);
    return reading(address, width, Access.PLAIN).get(Address.offset(address), width) >>> bit;
  }

  void storeBits(long address, int bit, int bits, long value) {
    if (writing(address, Block.widthOf(bit, bits), Access.PLAIN)
        .setBits(Address.offset(address), bit, bits, value)) {
      changes++;
    }
  }

  /** The two ranges may overlap. */
  public void copy(long to, long from, long bytes) {
    if (bytes != 0) {
      copy(to, accessTo(to, bytes), from, accessTo(from, bytes), bytes);
    }
  }

  private Access accessTo(long address, long bytes) {
    return holding(address, bytes).isAtomicStruct(Address.offset(address), bytes)
        ? Access.ATOMIC
        : Access.BULK;
  }

  /**
   * Compare-and-swap or exchange, for a struct. Returns whether the desired value was stored.
   * Afterwards, {@code expected} holds the old value.
   */
  public boolean swap(long place, long expected, long desired, long bytes, boolean always) {
    Block present = reading(place, bytes, Access.ATOMIC);
    Block wanted = reading(expected, bytes, Access.BULK);
    boolean same = true;
    for (int i = 0; i < bytes; i++) {
      same &=
          (byte) present.get(Address.offset(place) + i, 1)
              == (byte) wanted.get(Address.offset(expected) + i, 1);
    }
    if (!same) {
      copy(expected, Access.BULK, place, Access.ATOMIC, bytes);
    }
    if (same || always) {
      copy(place, Access.ATOMIC, desired, Access.BULK, bytes);
    }
    return same || always;
  }

  private void copy(long to, Access write, long from, Access read, long bytes) {
    Block source = reading(from, bytes, read);
    Block target = writing(to, bytes, write);
    for (int done = 0; done < bytes; done += Long.BYTES) {
      int width = (int) Math.min(Long.BYTES, bytes - done);
      int at = to > from ? (int) bytes - done - width : done;
      changes +=
          target.set(Address.offset(to) + at, width, source.get(Address.offset(from) + at, width))
              ? 1
              : 0;
    }
  }

  public void fill(long to, int value, long bytes) {
    Block target = bytes == 0 ? null : writing(to, bytes, Access.BULK);
    long pattern = (value & 0xFF) * 0x0101010101010101L;
    for (int done = 0; target != null && done < bytes; done += Long.BYTES) {
      changes +=
          target.set(Address.offset(to) + done, (int) Math.min(Long.BYTES, bytes - done), pattern)
              ? 1
              : 0;
    }
  }

  /** Returns the size of the block. */
  int clear(long address) {
    Block block = block(address);
    if (watcher != null) {
      watcher.onWrite(block, 0, block.size, Access.BULK);
    }
    block.clear();
    changes++;
    return block.size;
  }

  /** Checks a read of one or more bytes, and returns their block. */
  public Block reading(long address, long bytes, Access access) {
    Block block = holding(address, bytes);
    if (watcher != null) {
      watcher.onRead(block, Address.offset(address), (int) bytes, access);
    }
    return block;
  }

  private Block writing(long address, long bytes, Access access) {
    Block block = holding(address, bytes);
    if (block.origin == Block.Origin.LITERAL) {
      throw new Fault("a string literal cannot be changed; copy it into a char array first");
    } else if (watcher != null) {
      watcher.onWrite(block, Address.offset(address), (int) bytes, access);
    }
    return block;
  }

  /** The block that holds these bytes. Not counted as an access. */
  public Block holding(long address, long bytes) {
    Block block = blocks.find(Address.block(address));
    int offset = Address.offset(address);
    if (block != null && (offset | bytes) >= 0 && bytes <= block.room - offset) {
      return block;
    }
    return openOrFault(address, bytes);
  }

  private Block openOrFault(long address, long bytes) {
    Block block = block(address, bytes <= 1);
    int offset = Address.offset(address);
    if ((offset | bytes) < 0 || bytes > block.size - offset) {
      throw block.outOfRange(offset, bytes < 0 ? Bounds.MEMORY : Math.min(bytes, Bounds.MEMORY));
    }
    block.open();
    return block;
  }

  /** The live block that an address points into. */
  public Block block(long address) {
    return block(address, true);
  }

  private Block block(long address, boolean ofText) {
    Block block = find(address);
    if (block == null || !block.alive) {
      throw new Fault(block == null ? whyNowhere(address, ofText) : whyGone(block));
    }
    return block;
  }

  private String whyGone(Block block) {
    if (block.origin == Block.Origin.HEAP) {
      return block.description() + " is used after it was freed";
    }
    return ofLibrary && block.type.isArray()
        ? "this points to a local array of a function that has returned; make that array static"
        : "this points to "
            + block.name
            + ", a local of a function that has returned; make it static, or use malloc";
  }

  private String whyNowhere(long address, boolean ofText) {
    if (ofLibrary && ofText && Address.block(address) == 0) {
      return "this string or array is NULL; give it a value first";
    } else if (address == 0) {
      return "this pointer is NULL; give it a value first";
    } else if (Address.block(address) == 0) {
      return "this goes through NULL, or through the number " + address + ", which is no address";
    }
    return blocks.wasReused(Address.block(address))
        ? "this points to memory that was freed, or to a local of a function that has returned"
        : "this pointer, 0x" + Long.toHexString(address) + ", points to nothing";
  }

  /** The block that an address points into, even a freed one; null if there is none. */
  public @Nullable Block find(long address) {
    return blocks.find(Address.block(address));
  }

  public Function function(long address) {
    Block block = block(address);
    if (block.function == null || Address.offset(address) != 0) {
      throw new Fault("this calls " + block.description() + ", which is no function");
    }
    return block.function;
  }

  /** The address {@code count} elements after this one. */
  long offset(long address, long count, int scale) {
    if (!Address.staysNear(address, count, scale)) {
      Block block = find(address);
      if (block != null && scale > 0) {
        throw Block.outOfRange(
            Address.offset(address) / scale + count, block.size / scale - 1, block.name);
      }
    }
    return address + count * scale;
  }
}
