package timeslice.c.posix;

import timeslice.c.machine.Call;
import timeslice.c.machine.Memory;
import timeslice.c.type.Kind;
import timeslice.kernel.thread.Limits;
import timeslice.text.Time;

/** The clocks that a program reads, by their ids. All of them show simulated time. */
public final class Clocks {
  public static final int REALTIME = 0;
  public static final int PROCESS_CPU = 2;
  public static final int NANOS = 1000;
  public static final int THREAD_CPU = 3;
  public static final int BOOTTIME = 7;

  /**
   * The calendar starts at 1 January 2021 plus the seed, so srand(time(NULL)) depends on the seed.
   */
  private static final long EPOCH = 1_609_459_200;

  private static final long SEEDS = 100_000_000;

  private Clocks() {}

  public static boolean exists(int clock) {
    return clock >= REALTIME && clock <= BOOTTIME;
  }

  public static long origin(UnixProcess process, int clock) {
    return clock == REALTIME
        ? (EPOCH + Math.floorMod(process.environment.seed(), SEEDS)) * Time.SECOND
        : 0;
  }

  /** Whole seconds of the calendar. A loop that only polls these is steady until the next. */
  public static long seconds(Pthread thread) {
    UnixProcess process = thread.process;
    long time = process.stepper.clock(thread);
    Long seed = process.environment.librarySeed();
    process.skipper.steadyOnlyUntil(process.now() + Time.SECOND - time % Time.SECOND);
    return (seed != null ? seed : origin(process, REALTIME) / Time.SECOND) + time / Time.SECOND;
  }

  public static long read(Pthread thread, int clock) {
    thread.process.skipper.forget();
    Stepper stepper = thread.process.stepper;
    return clock == PROCESS_CPU || clock == THREAD_CPU
        ? stepper.cpuTime(thread, clock == PROCESS_CPU)
        : origin(thread.process, clock) + stepper.clock(thread);
  }

  /** Fills in a timespec or a timeval. */
  public static long store(Call call, long address, long time, int perMicrosecond) {
    if (address != 0) {
      call.memory.store(address, Kind.LONG, time / Time.SECOND);
      call.memory.store(address + Long.BYTES, Kind.LONG, time % Time.SECOND * perMicrosecond);
    }
    return 0;
  }

  /** A timespec in microseconds, rounded up; -1 if it is not valid. */
  public static long length(Memory memory, long address) {
    long seconds = memory.load(address, Kind.LONG);
    long nanos = memory.load(address + Long.BYTES, Kind.LONG);
    if (seconds < 0 || nanos < 0 || nanos >= NANOS * Time.SECOND) {
      return -1;
    }
    return Math.min(seconds, Limits.END / Time.SECOND) * Time.SECOND + (nanos + NANOS - 1) / NANOS;
  }

  /** The kernel's time at which a clock shows this timespec; -1 if the timespec is not valid. */
  public static long deadline(UnixProcess process, long address, int clock) {
    long time = length(process.memory, address);
    return time < 0 ? -1 : process.stepper.deadline(time - origin(process, clock));
  }

  /** The same for a timed wait, for which a time before the clock's start has simply passed. */
  public static long timeout(UnixProcess process, long address, int clock) {
    long time = deadline(process, address, clock);
    if (time >= 0) {
      return time;
    }
    long nanos = process.memory.load(address + Long.BYTES, Kind.LONG);
    return nanos < 0 || nanos >= NANOS * Time.SECOND ? -1 : 0;
  }
}
