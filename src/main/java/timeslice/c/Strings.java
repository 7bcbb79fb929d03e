package timeslice.c;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

/** C strings in memory. Every byte is checked against its array, and counted as work. */
final class Strings {
  private final Memory memory;
  private final Budget budget;

  Strings(Memory memory, Budget budget) {
    this.memory = memory;
    this.budget = budget;
  }

  /** The bytes before the closing 0, but at most {@code most}. */
  int length(long address, int most) {
    CArray array = memory.array(address);
    int start = Address.offset(address);
    if (start < 0 || start > array.size) {
      throw array.outOfRange(start);
    }
    int length = 0;
    for (; length < most; length++) {
      if (start + length == array.size) {
        throw new Fault(
            "the string in " + array.name + " has no closing '\\0'; leave room for one");
      } else if (array.get(start + length, Kind.CHAR) == 0) {
        break;
      }
    }
    budget.work += length;
    return length;
  }

  String read(long address) {
    return read(address, Integer.MAX_VALUE);
  }

  String read(long address, int most) {
    int length = length(address, Math.min(most, Bounds.TEXT + 1));
    requireShort(length);
    CArray array = memory.array(address);
    byte[] bytes = new byte[length];
    for (int i = 0; i < length; i++) {
      bytes[i] = (byte) array.get(Address.offset(address) + i, Kind.CHAR);
    }
    return new String(bytes, ISO_8859_1);
  }

  static void requireShort(long length) {
    if (length > Bounds.TEXT) {
      throw new Fault("this text is too long: one call may print, format or pass at most 1 MB");
    }
  }

  /** Stores the bytes and a closing 0. */
  void write(long address, String bytes) {
    requireRoom(address, bytes.length());
    for (int i = 0; i < bytes.length(); i++) {
      memory.store(address + i, Kind.CHAR, bytes.charAt(i));
    }
    memory.store(address + bytes.length(), Kind.CHAR, 0);
  }

  long copy(long to, long from) {
    int length = length(from, Integer.MAX_VALUE);
    requireRoom(to, length);
    memory.copy(to, from, length);
    memory.store(to + length, Kind.CHAR, 0);
    return to;
  }

  /** The difference of the first bytes that differ, as glibc gives it. */
  long compare(long left, long right) {
    for (int i = 0; ; i++) {
      long first = memory.load(left + i, Kind.UNSIGNED_CHAR);
      long second = memory.load(right + i, Kind.UNSIGNED_CHAR);
      budget.work++;
      if (first != second || first == 0) {
        return first - second;
      }
    }
  }

  private void requireRoom(long address, int length) {
    CArray array = memory.array(address);
    int room = Math.max(0, array.size - Address.offset(address));
    if (length >= room && !array.literal) {
      throw new Fault(
          "this string needs "
              + (length + 1)
              + " bytes, but "
              + array.name
              + " has room for "
              + room);
    }
    budget.work += length;
  }
}
