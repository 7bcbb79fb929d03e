package timeslice.c.libc;

import java.util.List;
import org.jspecify.annotations.Nullable;
import timeslice.c.machine.Call;
import timeslice.c.type.Kind;
import timeslice.c.type.Type;

/** The arguments after a format: those of the call itself, or those of a {@code va_list}. */
final class VarArgs {
  private final Call call;
  private final boolean listed;
  private int next;

  /** A function such as vprintf has a va_list in place of its first value. */
  VarArgs(Call call, int first) {
    this.call = call;
    this.listed = call.name().startsWith("v");
    this.next = first;
  }

  /** Returns null for a va_list, whose types are not known. */
  @Nullable List<Type> types() {
    List<Type> all = call.site().arguments();
    return listed ? null : all.subList(Math.min(next, all.size()), all.size());
  }

  long next() {
    if (listed) {
      long cell = call.memory.load(call.argument(next), Kind.POINTER);
      call.memory.store(call.argument(next), Kind.POINTER, cell + Long.BYTES);
      return call.memory.load(cell, Kind.LONG);
    }
    List<Type> types = call.site().arguments();
    // An int is passed in the low half of a register, so %ld does not see its sign.
    boolean narrow =
        next < types.size() && types.get(next).isInteger() && types.get(next).size() < Long.BYTES;
    long value = call.argument(next++);
    return narrow ? Kind.UNSIGNED_INT.wrap(value) : value;
  }
}
