package timeslice.c.libc;

import org.jspecify.annotations.Nullable;
import timeslice.c.machine.Memory;
import timeslice.c.supply.Footprint;
import timeslice.c.supply.Row;
import timeslice.c.type.Kind;

/** glibc's generators, so that a program gets the same numbers as when it is built with gcc. */
final class Randoms {
  private static final int DEGREE = 31;
  private static final int SEPARATION = 3;
  private static final long MASK_48 = (1L << 48) - 1;

  /** Each number of rand is the sum of the numbers 3 and 31 places before it. */
  private final int[] history = new int[DEGREE];

  /** The history as the latest seed left it, since some programs call srand in a tight loop. */
  private final int[] fresh = new int[DEGREE];

  private int lastSeed;
  private int rear;
  private boolean seeded;
  private long state48;

  /** If it is set, rand and srand use it instead. */
  @Nullable LibraryRand library;

  static Row<Libc.Caller> row(String name) {
    return switch (name) {
      case "rand" ->
          shared(
              (randoms, call) -> randoms.library == null ? randoms.next() : randoms.library.next());
      case "srand" -> shared((randoms, call) -> randoms.seedRand(call.integer(0)));
      case "random" -> shared((randoms, call) -> randoms.next());
      case "srandom" -> shared((randoms, call) -> randoms.seed(call.integer(0)));
      case "rand_r" -> Row.inMemory(call -> reentrant(call.memory, call.argument(0)));
      case "srand48" -> shared((randoms, call) -> randoms.seed48(call.argument(0)));
      case "drand48" ->
          shared(
              (randoms, call) ->
                  Double.doubleToRawLongBits(Math.scalb((double) randoms.next48(), -48)));
      case "lrand48" -> shared((randoms, call) -> randoms.next48() >> 17);
      case "mrand48" -> shared((randoms, call) -> (int) (randoms.next48() >> Short.SIZE));
      default -> throw Row.missing(name);
    };
  }

  private static Row<Libc.Caller> shared(Row.Body<Randoms> body) {
    return Row.of(
        Footprint.RANDOM_NUMBERS,
        (caller, call) -> {
          call.memory.noteChange();
          return body.run(caller.libc().randoms, call);
        });
  }

  private int seed48(long seed) {
    state48 = ((seed << Short.SIZE) | 0x330E) & MASK_48;
    return 0;
  }

  private int seedRand(int seed) {
    if (library == null) {
      return seed(seed);
    }
    library.seed(Integer.toUnsignedLong(seed));
    return 0;
  }

  private int seed(int seed) {
    rear = 0;
    if (seeded && seed == lastSeed) {
      System.arraycopy(fresh, 0, history, 0, DEGREE);
      return 0;
    }
    seeded = true;
    lastSeed = seed;
    history[0] = seed == 0 ? 1 : seed;
    for (int i = 1; i < DEGREE; i++) {
      history[i] = Math.floorMod(16807L * history[i - 1], Integer.MAX_VALUE);
    }
    for (int i = 0; i < 10 * DEGREE; i++) {
      next();
    }
    System.arraycopy(history, 0, fresh, 0, DEGREE);
    return 0;
  }

  private int next() {
    if (!seeded) {
      seed(1);
    }
    int front = (rear + SEPARATION) % DEGREE;
    history[front] += history[rear];
    rear = (rear + 1) % DEGREE;
    return history[front] >>> 1;
  }

  private long next48() {
    state48 = (state48 * 0x5DEECE66DL + 11) & MASK_48;
    return state48;
  }

  /** Three steps of a congruential generator give 11, 10 and 10 bits. */
  private static int reentrant(Memory memory, long address) {
    memory.noteChange();
    int state = (int) memory.load(address, Kind.INT);
    int result = 0;
    for (int i = 0; i < 3; i++) {
      state = state * 1103515245 + 12345;
      result = (result << 10) ^ ((state >>> Short.SIZE) % (i == 0 ? 2048 : 1024));
    }
    memory.store(address, Kind.INT, state);
    return result;
  }

  long state() {
    long hash = state48 * DEGREE + rear + (library == null ? 0 : library.state());
    for (int number : history) {
      hash = (hash ^ number) * 0x9E3779B97F4A7C15L;
    }
    return hash;
  }
}
