package timeslice.c.libc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import timeslice.c.code.Access;
import timeslice.c.lex.Bounds;
import timeslice.c.machine.Block;
import timeslice.c.machine.Call;
import timeslice.c.machine.Fault;
import timeslice.c.machine.Memory;
import timeslice.c.type.Address;
import timeslice.c.type.Kind;

/** C strings in memory. Every byte is checked against its block, and counted as work. */
public final class Strings {
  private Strings() {}

  /** The number of bytes before the closing 0, but at most {@code most}. */
  static int length(Call call, long address, long most) {
    Block block = call.memory.holding(address, 0);
    int start = Address.offset(address);
    int length = 0;
    for (; length != most; length++) {
      if (start + length == block.size) {
        String where = block.description();
        block =
            call.memory.passError(
                address,
                () -> "the string in " + where + " has no closing '\\0'; leave room for one");
      }
      if ((byte) block.get(start + length, 1) == 0) {
        break;
      }
    }
    call.memory.reading(address, length == most ? length : length + 1, Access.BULK);
    call.work += length;
    return length;
  }

  /** The string that an argument of the call points to. */
  public static String argument(Call call, int index) {
    return read(call, call.argument(index));
  }

  public static String read(Call call, long address) {
    return read(call, address, Integer.MAX_VALUE);
  }

  static String read(Call call, long address, int most) {
    return bytes(call, address, length(call, address, Math.min(most, Bounds.TEXT + 1)));
  }

  static String bytes(Call call, long address, long count) {
    requireShort(count);
    Block block = call.memory.reading(address, count, Access.BULK);
    byte[] bytes = new byte[(int) count];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) block.get(Address.offset(address) + i, 1);
    }
    return new String(bytes, ISO_8859_1);
  }

  static void requireShort(long length) {
    if (length > Bounds.TEXT) {
      throw new Fault("this text is too long: one call may print, format or pass at most 1 MB");
    }
  }

  /** Stores the bytes and a closing 0, and returns their address. */
  static long write(Call call, long address, String bytes) {
    requireRoom(call, address, bytes.length());
    writeBytes(call.memory, address, bytes + '\0');
    return address;
  }

  public static void writeBytes(Memory memory, long address, String bytes) {
    for (int i = 0; i < bytes.length(); i++) {
      memory.store(address + i, Kind.CHAR, bytes.charAt(i));
    }
  }

  /** Copies this many bytes, and closes them with a 0. */
  static long copy(Call call, long to, long from, int length) {
    requireRoom(call, to, length);
    call.memory.copy(to, from, length);
    call.memory.store(to + length, Kind.CHAR, 0);
    return to;
  }

  private static void requireRoom(Call call, long address, int length) {
    Block block = call.memory.blockOrStandIn(address);
    int room = Math.max(0, block.size - Address.offset(address));
    if (length >= room && block.origin != Block.Origin.LITERAL) {
      call.memory.reportError(
          () ->
              "this string needs %s bytes, but %s has room for %s"
                  .formatted(length + 1, block.description(), room));
    }
    call.work += length;
  }
}
