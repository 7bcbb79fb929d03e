package timeslice.c.libc;

import java.util.BitSet;
import timeslice.c.machine.Call;
import timeslice.c.machine.Fault;
import timeslice.c.type.Conversion;
import timeslice.c.type.Kind;
import timeslice.c.type.Numbers;

/** Carries out one call of the scanf family. */
final class Scanf {
  private final Call call;
  private final Stream stream;
  private final String format;
  private final VarArgs values;
  private final int start;
  private int at;
  private int assigned;

  /** Whether the input had ended before the part of the format that did not match. */
  private boolean ended;

  /** The format is the argument with this index. */
  Scanf(Call call, Stream stream, int index) {
    this.call = call;
    this.stream = stream;
    this.format = Strings.argument(call, index);
    this.values = new VarArgs(call, index + 1);
    this.start = stream.tell();
  }

  /** The count of values assigned, or EOF if the input ended before the first. */
  int scan() {
    boolean matches = true;
    while (matches && at < format.length()) {
      char next = format.charAt(at++);
      if (Characters.isSpace(next)) {
        skipSpace();
      } else {
        matches = next == '%' ? convert() : expect(next);
      }
    }
    call.work += stream.tell() - start;
    return !matches && assigned == 0 && ended ? Stream.EOF : assigned;
  }

  private void skipSpace() {
    while (Characters.isSpace(stream.peek())) {
      stream.take();
    }
  }

  private boolean expect(char wanted) {
    ended = stream.peek() == Stream.EOF;
    return stream.peek() == wanted && stream.take() == wanted;
  }

  private String part(String characters) {
    int from = at;
    at = Conversion.skip(format, at, characters);
    return format.substring(from, at);
  }

  private boolean convert() {
    boolean kept = part("*").isEmpty();
    int width = Conversion.number(part("0123456789"));
    boolean allocates = !part("m").isEmpty();
    int size = Conversion.size(part("hlLzjt"));
    char letter = at < format.length() ? format.charAt(at++) : '\0';
    int most = width > 0 ? width : letter == 'c' ? 1 : Integer.MAX_VALUE;
    if ("c[n".indexOf(letter) < 0) {
      skipSpace();
    }
    if (letter == 'n' && kept) {
      call.memory.store(values.next(), integerOf(size), stream.tell() - start);
    }
    ended = letter != 'n' && stream.peek() == Stream.EOF;
    return switch (letter) {
      case 'n' -> true;
      case '%' -> expect('%');
      case 'c', 's', '[' -> text(letter, most, kept, allocates);
      default -> number(letter, most, size, kept);
    };
  }

  private boolean number(char letter, int most, int size, boolean kept) {
    boolean real = Conversion.isReal(letter);
    if (!real && "diuoxXp".indexOf(letter) < 0) {
      throw new Fault("%" + letter + " is not supported; use %d, %u, %x, %f, %c, %s or %[...]");
    } else if (stream.peek() == Stream.EOF) {
      return false;
    }

    Kind kind =
        !real
            ? integerOf(letter == 'p' ? Long.BYTES : size)
            : size == Long.BYTES ? Kind.DOUBLE : Kind.FLOAT;
    int radix = letter == 'i' ? 0 : letter == 'o' ? 8 : letter == 'd' || letter == 'u' ? 10 : 16;
    NumberTaker taker = new NumberTaker(stream, most);
    NumberReader reader =
        new NumberReader(
            real ? taker.real() : letter == 'p' ? taker.pointer() : taker.integer(radix));
    long value =
        real
            ? Numbers.real(kind, reader.real(kind))
            : reader.integer(radix, letter == 'd' || letter == 'i');
    if (reader.end == 0) {
      return false;
    } else if (reader.outOfRange) {
      call.fail(Errno.ERANGE);
    }
    if (kept) {
      call.memory.store(values.next(), kind, value);
      assigned++;
    }
    return true;
  }

  private static Kind integerOf(int size) {
    return switch (size) {
      case Byte.BYTES -> Kind.CHAR;
      case Short.BYTES -> Kind.SHORT;
      case Integer.BYTES -> Kind.INT;
      default -> Kind.LONG;
    };
  }

  private boolean text(char letter, int most, boolean kept, boolean allocates) {
    BitSet wanted = letter == '[' ? set() : new BitSet();
    StringBuilder bytes = new StringBuilder();
    while (bytes.length() < most
        && stream.peek() != Stream.EOF
        && (letter == 'c'
            || (letter == 's' ? !Characters.isSpace(stream.peek()) : wanted.get(stream.peek())))) {
      bytes.append((char) stream.take());
    }
    if (kept && !bytes.isEmpty()) {
      assigned++;
      long address = values.next();
      if (allocates) {
        long pointer = address;
        address = Heap.allocate(call, bytes.length() + 1L);
        call.memory.store(pointer, Kind.POINTER, address);
      }
      if (letter == 'c') {
        Strings.writeBytes(call.memory, address, bytes.toString());
      } else {
        Strings.write(call, address, bytes.toString());
      }
    }
    return !bytes.isEmpty();
  }

  private BitSet set() {
    BitSet set = new BitSet();
    boolean negated = format.startsWith("^", at);
    int first = negated ? ++at : at;
    for (; at < format.length() && (at == first || format.charAt(at) != ']'); at++) {
      char low = format.charAt(at);
      boolean range =
          format.startsWith("-", at + 1)
              && at + 2 < format.length()
              && format.charAt(at + 2) != ']';
      at += range ? 2 : 0;
      set.set(low, Math.max(low, format.charAt(at)) + 1);
    }
    at++;
    if (negated) {
      set.flip(0, 1 << Byte.SIZE);
    }
    return set;
  }
}
