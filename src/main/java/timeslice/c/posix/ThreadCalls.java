package timeslice.c.posix;

import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import timeslice.c.code.Function;
import timeslice.c.libc.Errno;
import timeslice.c.machine.Block;
import timeslice.c.machine.Call;
import timeslice.c.machine.Fault;
import timeslice.c.type.Address;
import timeslice.c.type.Kind;
import timeslice.kernel.event.Event;
import timeslice.kernel.thread.Limits;

/** The calls that make, end, join and cancel threads, and that end the program. */
final class ThreadCalls {
  private static final int MOST_KEYS = 1024;
  private static final int MOST_HANDLERS = 100_000;

  private ThreadCalls() {}

  static long call(Pthread thread, Call call) {
    UnixProcess process = thread.process;
    ThreadExit departure = thread.departure;
    long first = call.argument(0);
    switch (call.name()) {
      case "pthread_exit" -> departure.exitThread(first);
      case "exit" -> departure.exitProgram((int) first);
      case "_exit", "_Exit" -> process.exit((int) first, Event.Ending.RETURNED);
      case "abort" -> throw new Fault("it calls abort", true);
      case "atexit" -> push(process.exitHandlers, call.memory.function(first));
      case "pthread_testcancel" -> departure.actsOnCancel();
      case "__cleanup_push" ->
          push(
              departure.handlers,
              new ThreadExit.Handler(call.memory.function(first), call.argument(1)));
      case "__cleanup_pop" -> {
        if ((int) first == 0) {
          departure.handlers.poll();
        } else {
          departure.callHandler();
        }
      }
      default -> {
        return withResult(thread, call, first);
      }
    }
    return 0;
  }

  private static <T> void push(Deque<T> handlers, T handler) {
    if (handlers.size() == MOST_HANDLERS) {
      throw new Fault("there may be at most 100,000 handlers");
    }
    handlers.push(handler);
  }

  private static long withResult(Pthread thread, Call call, long first) {
    return switch (call.name()) {
      case "pthread_create" -> create(thread, call);
      case "pthread_self" -> thread.id().tid();
      case "pthread_equal" -> first == call.argument(1) ? 1 : 0;
      case "pthread_setconcurrency" -> 0;
      case "pthread_setcancelstate", "pthread_setcanceltype" -> setCancel(thread.departure, call);
      case "pthread_key_create",
          "pthread_key_delete",
          "pthread_getspecific",
          "pthread_setspecific" ->
          onKey(thread, call);
      default -> onOther(thread, call, thread.process.thread(first));
    };
  }

  private static long create(Pthread creator, Call call) {
    UnixProcess process = creator.process;
    long attributes = call.argument(1);
    boolean explicit = attribute(call, attributes, AttributeCalls.EXPLICIT) != 0;
    int policy =
        explicit ? attribute(call, attributes, AttributeCalls.POLICY) : creator.scheduling.policy;
    int priority =
        explicit
            ? attribute(call, attributes, AttributeCalls.PRIORITY)
            : creator.scheduling.priority;
    if (!Scheduling.isValid(policy, priority)) {
      return Errno.EINVAL;
    } else if (!explicit && attribute(call, attributes, AttributeCalls.PRIORITY) != 0) {
      process.findings.warn(
          "the new thread inherits its creator's priority, as under Linux; to give it the one in"
              + " its attributes, call pthread_attr_setinheritsched with PTHREAD_EXPLICIT_SCHED");
    }
    Function entry = call.memory.function(call.argument(2));
    boolean detached = attribute(call, attributes, AttributeCalls.DETACHED) != 0;
    call.memory.store(call.argument(0), Kind.LONG, process.nextThreadId());
    Pthread thread = process.create(entry, call.argument(3), priority);
    if (thread != null) {
      thread.departure.detached = detached;
      thread.scheduling.set(policy, priority);
    }
    return 0;
  }

  private static int attribute(Call call, long attributes, int offset) {
    return attributes == 0 ? 0 : (int) call.memory.load(attributes + offset, Kind.INT);
  }

  private static long onOther(Pthread thread, Call call, @Nullable Pthread other) {
    if (other == null) {
      thread.process.findings.misuse(
          "calls " + call.name() + " with a pthread_t that pthread_create did not fill in");
      return Errno.ESRCH;
    }
    Scheduling scheduling = other.scheduling;
    switch (call.name()) {
      case "pthread_join" -> {
        return join(thread, call, other);
      }
      case "pthread_detach" -> {
        if (other.departure.detached || other.departure.joined) {
          return Errno.EINVAL;
        }
        other.departure.detached = true;
      }
      case "pthread_cancel" -> {
        other.departure.requestCancel(thread);
        thread.departure.checkAsynchronous();
      }
      case "pthread_getschedparam" -> {
        call.memory.store(call.argument(1), Kind.INT, scheduling.policy);
        call.memory.store(call.argument(2), Kind.INT, scheduling.priority);
      }
      case "pthread_setschedparam", "pthread_setschedprio" -> {
        boolean both = call.name().equals("pthread_setschedparam");
        int policy = both ? call.integer(1) : scheduling.policy;
        int priority = both ? (int) call.memory.load(call.argument(2), Kind.INT) : call.integer(1);
        if (!Scheduling.isValid(policy, priority)) {
          return Errno.EINVAL;
        }
        scheduling.set(policy, priority);
      }
      default -> throw call.unknown();
    }
    return 0;
  }

  private static long join(Pthread thread, Call call, Pthread other) {
    ThreadExit theirs = other.departure;
    boolean waited = thread.waiter.awaited != null;
    if (other == thread) {
      return Errno.EDEADLK;
    } else if (!waited && (theirs.detached || theirs.joined || theirs.end().isInUse())) {
      String why =
          theirs.detached
              ? "is detached"
              : theirs.joined ? "has already been joined" : "another thread is joining";
      thread.process.findings.misuse("joins " + other.id() + ", which " + why);
      return theirs.joined ? Errno.ESRCH : Errno.EINVAL;
    } else if (!other.hasEnded()) {
      return thread.departure.actsOnCancel()
          ? 0
          : thread.waiter.block(theirs.end(), Limits.NEVER, true);
    }
    thread.waiter.finish();
    theirs.joined = true;
    other.timeline.precede(thread.timeline);
    if (call.argument(1) != 0) {
      storeResult(thread.process, call.argument(1), theirs.result);
    }
    return 0;
  }

  /**
   * Textbooks pass the address of an int, which is wrong but seldom does harm on a real machine.
   */
  private static void storeResult(UnixProcess process, long address, long result) {
    Block block = process.memory.holding(address, Integer.BYTES);
    boolean fits = block.size - Address.offset(address) >= Long.BYTES;
    if (!fits) {
      process.findings.warn(
          "pthread_join stores a void * of 8 bytes, but "
              + block.nameAt(Address.offset(address), Integer.BYTES)
              + " has 4; here the rest is dropped, but elsewhere it overwrites what lies behind");
    }
    process.memory.store(address, fits ? Kind.POINTER : Kind.INT, result);
  }

  private static long setCancel(ThreadExit departure, Call call) {
    boolean state = call.name().equals("pthread_setcancelstate");
    int wanted = call.integer(0);
    if (wanted != 0 && wanted != 1) {
      return Errno.EINVAL;
    } else if (call.argument(1) != 0) {
      call.memory.store(
          call.argument(1),
          Kind.INT,
          (state ? !departure.cancelEnabled : departure.asynchronous) ? 1 : 0);
    }
    if (state) {
      departure.cancelEnabled = wanted == 0;
    } else {
      departure.asynchronous = wanted == 1;
    }
    departure.checkAsynchronous();
    return 0;
  }

  private static long onKey(Pthread thread, Call call) {
    List<@Nullable Long> keys = thread.process.keys;
    int key = call.integer(0);
    boolean exists = key >= 0 && key < keys.size() && keys.get(key) != null;
    if (call.name().equals("pthread_key_create")) {
      if (keys.size() == MOST_KEYS) {
        return Errno.EAGAIN;
      }
      call.memory.store(call.argument(0), Kind.INT, keys.size());
      keys.add(call.argument(1));
    } else if (call.name().equals("pthread_getspecific")) {
      return exists ? thread.departure.specifics.getOrDefault(key, 0L) : 0;
    } else if (!exists) {
      return Errno.EINVAL;
    } else if (call.name().equals("pthread_setspecific")) {
      thread.departure.specifics.put(key, call.argument(1));
    } else {
      keys.set(key, null);
    }
    return 0;
  }
}
