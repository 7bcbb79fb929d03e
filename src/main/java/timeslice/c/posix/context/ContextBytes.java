package timeslice.c.posix.context;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import timeslice.c.machine.Memory;
import timeslice.c.type.Kind;

/**
 * What a ucontext_t or a jmp_buf holds in place of registers. It is all in the bytes, so a copy by
 * value works. A checksum shows whether the program has written over them.
 *
 * @param lane the id of the lane that the context runs in
 * @param frame the number of a saved frame; 0 if makecontext has made the context
 * @param words a saved frame's place; or else the function, its uc_link and its arguments
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record ContextBytes(int lane, long frame, long[] words) {
  /** Where the frame's number is, from the start of these bytes. */
  static final int FRAME_OFFSET = 2 * Long.BYTES;

  static final int MOST_WORDS = 24;
  private static final int HEAD_WORDS = 4;

  void write(Memory memory, long address) {
    long[] head = {checksum(), lane, frame, words.length};
    for (int i = 0; i < HEAD_WORDS + words.length; i++) {
      memory.store(
          address + (long) i * Long.BYTES,
          Kind.LONG,
          i < HEAD_WORDS ? head[i] : words[i - HEAD_WORDS]);
    }
  }

  /** Returns null unless the bytes are as {@link #write} left them. */
  static @Nullable ContextBytes read(Memory memory, long address) {
    long count = word(memory, address, HEAD_WORDS - 1);
    if (count <= 0 || count > MOST_WORDS) {
      return null;
    }
    long[] words = new long[(int) count];
    Arrays.setAll(words, i -> word(memory, address, HEAD_WORDS + i));
    ContextBytes bytes =
        new ContextBytes((int) word(memory, address, 1), word(memory, address, 2), words);
    return bytes.checksum() == word(memory, address, 0) ? bytes : null;
  }

  private static long word(Memory memory, long address, int index) {
    return memory.load(address + (long) index * Long.BYTES, Kind.LONG);
  }

  private long checksum() {
    long sum = 31 * frame + lane;
    for (long word : words) {
      sum = (sum + word + 1) * 0x9E3779B97F4A7C15L;
    }
    return sum;
  }
}
