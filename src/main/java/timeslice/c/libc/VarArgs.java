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

  /** A function whose name begins with v has its va_list where the others' values begin. */
  VarArgs(Call call, int first) {
    this.call = call;
    this.listed = call.name().startsWith("v");
    this.next = first;
  }

  /** Null for a va_list, which does not tell. */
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
    // An int travels in the low half of a register, so %ld sees no sign on it.
    boolean narrow =
        next < types.size() && types.get(next).isInteger() && types.get(next).size() < Long.BYTES;
    long value = call.argument(next++);
    return narrow ? Kind.UNSIGNED_INT.wrap(value) : value;
  }
}
