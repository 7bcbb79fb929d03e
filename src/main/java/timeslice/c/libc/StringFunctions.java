package timeslice.c.libc;

import timeslice.c.machine.Call;
import timeslice.c.supply.Row;
import timeslice.c.type.Kind;

/** The functions of {@code string.h}. A count of -1 means no limit. */
final class StringFunctions {
  private StringFunctions() {}

  /** A function of up to three arguments. */
  private interface Body {
    long run(Call call, long a, long b, long c);
  }

  private static Row<Libc.Caller> of(Body body) {
    return Row.inMemory(
        call -> body.run(call, call.argument(0), call.argument(1), call.argument(2)));
  }

  static Row<Libc.Caller> row(String name) {
    return switch (name) {
      case "strlen" -> of((call, text, b, c) -> Strings.length(call, text, -1));
      case "strnlen" -> of((call, text, most, c) -> Strings.length(call, text, most));
      case "strcpy" ->
          of((call, to, from, c) -> Strings.copy(call, to, from, Strings.length(call, from, -1)));
      case "strcat" -> of((call, to, from, c) -> append(call, to, from, -1));
      case "strncat" -> of(StringFunctions::append);
      case "strncpy" -> of(StringFunctions::copyAndPad);
      case "strdup" -> of((call, text, b, c) -> duplicate(call, text, -1));
      case "strndup" -> of((call, text, most, c) -> duplicate(call, text, most));
      case "memcpy", "memmove" -> of(StringFunctions::copy);
      case "memset" -> of((call, to, value, count) -> fill(call, to, (int) value, count));
      case "bzero" -> of((call, to, count, c) -> fill(call, to, 0, count));
      case "strcmp", "strcoll" -> of((call, a, b, c) -> compare(call, -1, true, false));
      case "strncmp" -> of((call, a, b, most) -> compare(call, most, true, false));
      case "strcasecmp" -> of((call, a, b, c) -> compare(call, -1, true, true));
      case "strncasecmp" -> of((call, a, b, most) -> compare(call, most, true, true));
      case "memcmp" -> of((call, a, b, count) -> compare(call, count, false, false));
      case "memchr" -> of((call, a, b, count) -> find(call, count, false));
      case "strchr", "index" -> of((call, a, b, c) -> find(call, -1, true));
      case "strrchr", "rindex" ->
          of(
              (call, text, b, c) ->
                  at(text, (Strings.read(call, text) + '\0').lastIndexOf((int) b & 0xFF)));
      case "strstr" ->
          of(
              (call, text, b, c) ->
                  at(text, Strings.read(call, text).indexOf(Strings.read(call, b))));
      case "strspn" -> of((call, a, b, c) -> span(call, true));
      case "strcspn" -> of((call, a, b, c) -> span(call, false));
      case "__error_text" ->
          of((call, number, to, c) -> Strings.write(call, to, Errno.text((int) number)));
      default -> throw Row.missing(name);
    };
  }

  private static long append(Call call, long to, long from, long most) {
    int length = Strings.length(call, from, most);
    Strings.copy(call, to + Strings.length(call, to, -1), from, length);
    return to;
  }

  private static long copyAndPad(Call call, long to, long from, long count) {
    int length = Strings.length(call, from, count);
    call.memory.copy(to, from, length);
    fill(call, to + length, 0, count - length);
    return to;
  }

  private static long duplicate(Call call, long text, long most) {
    int length = Strings.length(call, text, most);
    long copy = Heap.allocate(call, length + 1L);
    return copy == 0 ? 0 : Strings.copy(call, copy, text, length);
  }

  private static long copy(Call call, long to, long from, long count) {
    call.memory.copy(to, from, count);
    call.work += count / Long.BYTES;
    return to;
  }

  private static long at(long start, int index) {
    return index < 0 ? 0 : start + index;
  }

  private static long fill(Call call, long address, int value, long count) {
    call.memory.fill(address, value, count);
    call.work += count / Long.BYTES;
    return address;
  }

  private static int byteAt(Call call, int argument, long index) {
    call.work++;
    return (int) call.memory.load(call.argument(argument) + index, Kind.UNSIGNED_CHAR);
  }

  /** The difference of the first bytes that differ, as glibc gives it. */
  private static long compare(Call call, long most, boolean strings, boolean anyCase) {
    for (long i = 0; i != most; i++) {
      int left = byteAt(call, 0, i);
      int right = byteAt(call, 1, i);
      int difference = anyCase ? Characters.lower(left) - Characters.lower(right) : left - right;
      if (difference != 0 || (strings && left == 0)) {
        return difference;
      }
    }
    return 0;
  }

  private static long find(Call call, long most, boolean string) {
    for (long i = 0; i != most; i++) {
      int found = byteAt(call, 0, i);
      if (found == (call.integer(1) & 0xFF)) {
        return call.argument(0) + i;
      } else if (string && found == 0) {
        break;
      }
    }
    return 0;
  }

  private static long span(Call call, boolean inside) {
    String set = Strings.argument(call, 1);
    for (long i = 0; ; i++) {
      int found = byteAt(call, 0, i);
      if (found == 0 || (set.indexOf(found) >= 0) != inside) {
        return i;
      }
    }
  }
}
