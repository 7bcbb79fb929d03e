package timeslice.c;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The bytes of an array. They are kept in pages, and a page is made when it is first written. */
final class CArray {
  private static final int PAGE = 1 << 16;
  private static final int BOOKKEEPING_BYTES = 160;

  final String name;
  final Type type;
  final int size;
  final boolean literal;
  private final byte[] @Nullable [] pages;

  CArray(String name, Type type, boolean literal) {
    this.name = name;
    this.type = type;
    this.size = (int) type.size();
    this.literal = literal;
    this.pages = new byte[(size + PAGE - 1) / PAGE][];
  }

  /** The memory that a local array of this type takes. */
  static long cost(Type type) {
    return BOOKKEEPING_BYTES + type.size();
  }

  long get(int offset, Kind kind) {
    byte[] page = pages[offset / PAGE];
    long value = 0;
    for (int i = kind.size - 1; page != null && i >= 0; i--) {
      value = (value << Byte.SIZE) | (page[offset % PAGE + i] & 0xFF);
    }
    return kind.wrap(value);
  }

  void set(int offset, Kind kind, long value) {
    byte[] page = pages[offset / PAGE];
    if (page == null) {
      page = new byte[Math.min(PAGE, size - offset / PAGE * PAGE)];
      pages[offset / PAGE] = page;
    }
    for (int i = 0; i < kind.size; i++) {
      page[offset % PAGE + i] = (byte) (value >> (Byte.SIZE * i));
    }
  }

  void clear() {
    Arrays.fill(pages, null);
  }

  Fault outOfRange(long index) {
    return new Fault(
        "index " + index + " is out of range for " + name + "; use 0 to " + (type.length() - 1));
  }
}
