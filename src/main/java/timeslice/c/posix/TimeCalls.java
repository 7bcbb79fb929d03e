package timeslice.c.posix;

import timeslice.c.libc.Errno;
import timeslice.c.machine.Call;
import timeslice.c.machine.Fault;
import timeslice.c.machine.Memory;
import timeslice.c.type.Kind;
import timeslice.kernel.event.SyncId;
import timeslice.kernel.thread.Limits;
import timeslice.text.Time;

/** The clocks, the sleeps, and what else a program asks of its system. All time is simulated. */
final class TimeCalls {
  static final int REALTIME = 0;

  private static final int PROCESS_CPU = 2;
  private static final int THREAD_CPU = 3;
  private static final int NANOS = 1000;
  private static final int PID = 1000;

  /**
   * The calendar starts at 1 January 2021 plus the seed, so that srand(time(NULL)) follows that.
   */
  private static final long EPOCH = 1_609_459_200;

  private static final long SEEDS = 100_000_000;

  private TimeCalls() {}

  static long call(Pthread thread, Call call) {
    UnixProcess process = thread.process;
    long first = call.argument(0);
    return switch (call.name()) {
      case "sleep" -> sleep(thread, Kind.UNSIGNED_INT.wrap(first) * Time.SECOND);
      case "usleep" -> sleep(thread, Kind.UNSIGNED_INT.wrap(first));
      case "nanosleep", "clock_nanosleep" -> nanosleep(thread, call);
      case "pause" ->
          thread.departure.actsOnCancel()
              ? 0
              : thread.waiter.block(
                  new SyncObject(process, SyncId.Kind.PAUSE, "pause"), Limits.NEVER, true);
      case "sched_yield", "pthread_yield" -> {
        thread.waiter.giveWay();
        yield 0;
      }
      case "time" -> {
        long seconds = read(thread, REALTIME) / Time.SECOND;
        if (first != 0) {
          call.memory.store(first, Kind.LONG, seconds);
        }
        yield seconds;
      }
      case "clock" -> read(thread, PROCESS_CPU);
      case "gettimeofday" -> store(call, first, read(thread, REALTIME), 1);
      case "clock_gettime" -> store(call, call.argument(1), read(thread, (int) first), NANOS);
      case "clock_getres" -> store(call, call.argument(1), 1, NANOS);
      case "timespec_get" -> store(call, first, read(thread, REALTIME), NANOS) + call.integer(1);
      case "getpid" -> PID;
      case "getppid" -> PID - 1;
      case "gettid" -> kernelId(thread);
      case "syscall" ->
          switch ((int) first) {
            case 39 -> PID; // SYS_getpid
            case 186 -> kernelId(thread); // SYS_gettid
            default -> throw new Fault("syscall is supported only with SYS_gettid and SYS_getpid");
          };
      case "sched_setaffinity", "pthread_setaffinity_np", "pthread_attr_setaffinity_np" -> {
        if (process.surroundings.cpus() > 1) {
          process.findings.warn(
              "affinity is ignored; to keep all threads on one CPU, set cpus to 1");
        }
        yield 0;
      }
      case "sched_getcpu" -> thread.tcb().cpuIndex();
      case "sched_get_priority_min" -> first == Scheduling.OTHER ? 0 : 1;
      case "sched_get_priority_max" -> first == Scheduling.OTHER ? 0 : Scheduling.HIGHEST;
      case "sysconf" ->
          switch ((int) first) {
            case 2 -> 100; // _SC_CLK_TCK
            case 30 -> 4096; // _SC_PAGESIZE
            case 83, 84 -> process.surroundings.cpus(); // _SC_NPROCESSORS_CONF and _ONLN
            default -> call.fail(Errno.EINVAL);
          };
      default -> throw call.unknown();
    };
  }

  private static long kernelId(Pthread thread) {
    return PID - 1L + thread.id().tid();
  }

  private static long origin(UnixProcess process, int clock) {
    return process.clockLead
        + (clock == REALTIME
            ? (EPOCH + Math.floorMod(process.surroundings.seed(), SEEDS)) * Time.SECOND
            : 0);
  }

  private static long read(Pthread thread, int clock) {
    UnixProcess process = thread.process;
    if (process.director != null) {
      return origin(process, clock) + process.director.readClock(thread);
    }
    return switch (clock) {
      case PROCESS_CPU -> process.cpuTime + thread.pace.taken();
      case THREAD_CPU -> thread.cpuTime + thread.pace.taken();
      default -> origin(process, clock) + process.now();
    };
  }

  /** Fills in a timespec or a timeval. */
  private static long store(Call call, long address, long time, int perMicrosecond) {
    if (address != 0) {
      call.memory.store(address, Kind.LONG, time / Time.SECOND);
      call.memory.store(address + Long.BYTES, Kind.LONG, time % Time.SECOND * perMicrosecond);
    }
    return 0;
  }

  /** A timespec in microseconds, rounded up; -1 if it is not valid. */
  private static long length(Memory memory, long address) {
    long seconds = memory.load(address, Kind.LONG);
    long nanos = memory.load(address + Long.BYTES, Kind.LONG);
    if (seconds < 0 || nanos < 0 || nanos >= NANOS * Time.SECOND) {
      return -1;
    }
    return Math.min(seconds, Limits.END / Time.SECOND) * Time.SECOND + (nanos + NANOS - 1) / NANOS;
  }

  /** The simulated time at which a clock shows this timespec; -1 if that is not valid. */
  static long deadline(UnixProcess process, long address, int clock) {
    long time = length(process.memory, address);
    if (time >= 0 && process.director != null) {
      return process.director.deadline(time - origin(process, clock));
    }
    return time < 0 ? -1 : Math.max(0, time - origin(process, clock));
  }

  private static long nanosleep(Pthread thread, Call call) {
    boolean plain = call.name().equals("nanosleep");
    boolean absolute = !plain && call.integer(1) != 0;
    long time =
        thread.waiter.resumed
            ? 0
            : absolute
                ? deadline(thread.process, call.argument(2), call.integer(0))
                : length(call.memory, call.argument(plain ? 0 : 2));
    if (time < 0) {
      return plain ? call.fail(Errno.EINVAL) : Errno.EINVAL;
    }
    return sleep(thread, absolute ? Math.max(0, time - thread.process.now()) : time);
  }

  private static long sleep(Pthread thread, long time) {
    boolean slept = thread.waiter.resumed;
    thread.waiter.resumed = false;
    return thread.departure.actsOnCancel() || slept ? 0 : thread.waiter.sleep(time);
  }
}
