package timeslice.c.posix.calls;

import timeslice.c.libc.Errno;
import timeslice.c.machine.Call;
import timeslice.c.machine.Memory;
import timeslice.c.posix.Pthread;
import timeslice.c.posix.Scheduling;
import timeslice.c.posix.sync.Mutex;
import timeslice.c.supply.Row;
import timeslice.c.type.Kind;

/** The calls on the attribute objects of pthreads, which only store and fetch values. */
final class AttributeCalls {
  // Where a pthread_attr_t has each value.
  static final int PRIORITY = 0;
  static final int POLICY = 4;
  static final int EXPLICIT = 8;
  static final int DETACHED = 12;
  private static final int SCOPE = 16;
  private static final int STACK_SIZE = 24;

  /** Stored as the difference from the default size, so that a zeroed object has the default. */
  private static final int GUARD_SIZE = 32;

  private static final long USUAL_GUARD = 4096;

  private static final long USUAL_STACK = 8 << 20;
  private static final long SMALLEST_STACK = 16384;

  private AttributeCalls() {}

  /**
   * The end of a name such as pthread_attr_setscope says whether to set or get, and which value.
   */
  static Row<Pthread> row(String name) {
    String action = name.substring(name.lastIndexOf('_') + 1);
    boolean sets = action.startsWith("set");
    return Row.inMemory(
        switch (sets || action.startsWith("get") ? action.substring("set".length()) : action) {
          case "init" ->
              call ->
                  clear(
                      call,
                      name.equals("pthread_attr_init") ? GUARD_SIZE + Long.BYTES : Integer.BYTES);
          case "destroy" -> call -> 0;
          case "detachstate" -> call -> property(call, sets, DETACHED, 1, 1);
          case "inheritsched" -> call -> property(call, sets, EXPLICIT, 1, 1);
          case "schedpolicy" -> call -> property(call, sets, POLICY, 3, Scheduling.ROUND_ROBIN);
          case "scope" ->
              call ->
                  sets && call.integer(1) == 1 ? Errno.ENOTSUP : property(call, sets, SCOPE, 1, 0);
          case "type" -> call -> property(call, sets, 0, Mutex.TYPE_MASK, Mutex.TYPE_MASK);
          case "protocol" -> call -> property(call, sets, 0, 3 * Mutex.INHERITS, 2);
          case "clock" -> call -> property(call, sets, 0, 1, 1);
          case "pshared" -> call -> property(call, sets, 0, 1 << Byte.SIZE, 1);
          case "schedparam" -> call -> priority(call, sets);
          case "stacksize" -> call -> stackSize(call, sets);
          case "guardsize" -> call -> guardSize(call, sets);
          default -> throw Row.missing(name);
        });
  }

  private static long clear(Call call, int bytes) {
    call.memory.fill(call.argument(0), 0, bytes);
    return 0;
  }

  /**
   * Sets or gets a value from 0 to {@code most}, kept in the masked bits of the int at the offset.
   */
  private static long property(Call call, boolean sets, int offset, int mask, int most) {
    long address = call.argument(0) + offset;
    long all = call.memory.load(address, Kind.INT);
    int shift = Integer.numberOfTrailingZeros(mask);
    if (!sets) {
      call.memory.store(call.argument(1), Kind.INT, (all & mask) >> shift);
    } else if (call.integer(1) < 0 || call.integer(1) > most) {
      return Errno.EINVAL;
    } else {
      call.memory.store(address, Kind.INT, (all & ~mask) | (call.argument(1) << shift));
    }
    return 0;
  }

  private static long priority(Call call, boolean sets) {
    Memory memory = call.memory;
    long attributes = call.argument(0);
    if (sets
        && !Scheduling.isValid(
            (int) memory.load(attributes + POLICY, Kind.INT),
            (int) memory.load(call.argument(1), Kind.INT))) {
      return Errno.EINVAL;
    }
    memory.copy(
        sets ? attributes + PRIORITY : call.argument(1),
        sets ? call.argument(1) : attributes + PRIORITY,
        Integer.BYTES);
    return 0;
  }

  private static long stackSize(Call call, boolean sets) {
    long address = call.argument(0) + STACK_SIZE;
    if (!sets) {
      long size = call.memory.load(address, Kind.LONG);
      call.memory.store(call.argument(1), Kind.LONG, size == 0 ? USUAL_STACK : size);
    } else if (call.argument(1) < SMALLEST_STACK) {
      return Errno.EINVAL;
    } else {
      call.memory.store(address, Kind.LONG, call.argument(1));
    }
    return 0;
  }

  private static long guardSize(Call call, boolean sets) {
    long address = call.argument(0) + GUARD_SIZE;
    if (sets) {
      call.memory.store(address, Kind.LONG, call.argument(1) - USUAL_GUARD);
    } else {
      call.memory.store(
          call.argument(1), Kind.LONG, call.memory.load(address, Kind.LONG) + USUAL_GUARD);
    }
    return 0;
  }
}
