package timeslice.c.machine;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import timeslice.c.code.Function;
import timeslice.c.type.Address;

/**
 * The bytes that a program reaches when it goes on after a memory error: those that it wrote
 * outside a block, and those of freed blocks. The oldest are forgotten first, and then read as 0.
 */
final class Strays {
  /** How many bytes are kept aside. One access may not reach more than that outside its block. */
  static final int MOST_ASIDE = 1 << 20;

  private static final long MOST_FREED = 16 << 20;

  /** A local of up to this size keeps its bytes for as long as {@link Blocks} remembers it. */
  private static final int SMALL_LOCAL = 1024;

  /** Words of 8 bytes, by their address divided by 8. */
  private final Map<Long, Long> aside = new LinkedHashMap<>(16, 0.75f, true);

  private final Map<Long, Block> freed = new LinkedHashMap<>();
  private long freedBytes;

  /** All the bytes in and around one block, which may be freed or unknown. */
  final class Surroundings {
    final @Nullable Block block;
    private final long start;

    Surroundings(@Nullable Block block, long address) {
      this.block = block;
      start = address - Address.offset(address);
    }

    long get(int offset, int width) {
      long value = 0;
      for (int i = width - 1; i >= 0; i--) {
        int at = offset + i;
        long[] own = wordsWith(at);
        long word = own == null ? aside.getOrDefault((start + at) >> 3, 0L) : own[at >> 3];
        value = (value << Byte.SIZE) | ((word >>> ((at & 7) * Byte.SIZE)) & 0xFF);
      }
      return value;
    }

    /** Flips the bits that are set in {@code change}. */
    void flip(int offset, int width, long change) {
      for (int i = 0; i < width; i++) {
        int at = offset + i;
        long bits = ((change >>> (i * Byte.SIZE)) & 0xFF) << ((at & 7) * Byte.SIZE);
        long[] own = wordsWith(at);
        if (own != null) {
          own[at >> 3] ^= bits;
        } else if (bits != 0) {
          aside.merge((start + at) >> 3, bits, (old, flipped) -> old ^ flipped);
          if (aside.size() > MOST_ASIDE / Long.BYTES) {
            removeOldest(aside);
          }
        }
      }
    }

    private long @Nullable [] wordsWith(int offset) {
      return block != null && offset >= 0 && offset < block.size && block.bytes().length > 0
          ? block.bytes()
          : null;
    }
  }

  /** Keeps the bytes of a block that is about to be freed. */
  void keep(Block block) {
    block.keepBytes();
    if (block.origin == Block.Origin.HEAP || block.size > SMALL_LOCAL) {
      if (cost(block) > MOST_FREED) {
        block.forgetBytes();
      }
      Block replaced = freed.put(block.number, block);
      freedBytes += cost(block) - (replaced == null ? 0 : cost(replaced));
      while (freedBytes > MOST_FREED) {
        Block oldest = removeOldest(freed);
        freedBytes -= cost(oldest);
        oldest.forgetBytes();
      }
    }
  }

  /** A freed block whose bytes are still kept; null if there is none. */
  @Nullable Block freed(long address) {
    return freed.get(Address.block(address));
  }

  private static long cost(Block block) {
    return Function.BOOKKEEPING_BYTES + (long) block.keptWords() * Long.BYTES;
  }

  private static <V> V removeOldest(Map<Long, V> map) {
    Iterator<V> values = map.values().iterator();
    V oldest = values.next();
    values.remove();
    return oldest;
  }
}
