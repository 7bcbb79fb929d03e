package timeslice.c.libc;

import timeslice.c.machine.Call;
import timeslice.c.supply.Row;
import timeslice.c.type.Kind;
import timeslice.c.type.Numbers;

/** The functions of {@code stdlib.h}. */
final class Stdlib {
  private Stdlib() {}

  static Row<Libc.Caller> row(String name) {
    return switch (name) {
      case "malloc" -> Row.inMemory(call -> Heap.allocate(call, call.argument(0)));
      case "aligned_alloc" -> Row.inMemory(call -> Heap.allocate(call, call.argument(1)));
      case "calloc" ->
          Row.inMemory(call -> Heap.allocate(call, call.argument(0), call.argument(1)));
      case "realloc" ->
          Row.inMemory(call -> Heap.reallocate(call, call.argument(0), call.argument(1)));
      case "free" -> Row.inMemory(call -> Heap.free(call, call.argument(0)));
      case "abs" -> Row.inMemory(call -> Math.abs(call.integer(0)));
      case "labs", "llabs" -> Row.inMemory(call -> Math.abs(call.argument(0)));
      case "getenv" -> Row.inMemory(call -> 0); // A program has no environment.
      case "atoi" -> Row.inMemory(call -> (int) integer(call, 0, 10, true));
      case "atol", "atoll" -> Row.inMemory(call -> integer(call, 0, 10, true));
      case "strtol", "strtoll" ->
          Row.inMemory(call -> integer(call, call.argument(1), call.integer(2), true));
      case "strtoul", "strtoull" ->
          Row.inMemory(call -> integer(call, call.argument(1), call.integer(2), false));
      case "atof" -> Row.inMemory(call -> real(call, 0, Kind.DOUBLE));
      case "strtod", "strtold" -> Row.inMemory(call -> real(call, call.argument(1), Kind.DOUBLE));
      case "strtof" -> Row.inMemory(call -> real(call, call.argument(1), Kind.FLOAT));
      default -> Randoms.row(name);
    };
  }

  private static long integer(Call call, long end, int radix, boolean signed) {
    NumberReader reader = new NumberReader(Strings.argument(call, 0), 0, Integer.MAX_VALUE);
    long value = reader.integer(radix, signed);
    finish(call, reader, end);
    return value;
  }

  private static long real(Call call, long end, Kind kind) {
    NumberReader reader = new NumberReader(Strings.argument(call, 0), 0, Integer.MAX_VALUE);
    long value = Numbers.real(kind, reader.real());
    finish(call, reader, end);
    return value;
  }

  private static void finish(Call call, NumberReader reader, long end) {
    if (reader.overflowed) {
      call.fail(Errno.ERANGE);
    }
    if (end != 0) {
      call.memory.store(end, Kind.POINTER, call.argument(0) + reader.end);
    }
  }
}
