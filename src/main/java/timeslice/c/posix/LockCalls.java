package timeslice.c.posix;

import static java.util.Objects.requireNonNull;

import timeslice.c.libc.Errno;
import timeslice.c.machine.Block;
import timeslice.c.machine.Call;
import timeslice.c.type.Address;
import timeslice.c.type.Kind;
import timeslice.kernel.event.SyncId;
import timeslice.kernel.thread.Limits;

/** The calls on mutexes, spin locks, rwlocks and {@code pthread_once}. */
final class LockCalls {
  private static final int MUTEX_BYTES = 40;
  private static final int RWLOCK_BYTES = 56;

  /** As under glibc, a mutex's type is in its variable, where a static initialiser puts it. */
  private static final int FLAGS_OFFSET = 16;

  private static final int DESTROYED = -1;

  private LockCalls() {}

  static long call(Pthread thread, Call call) {
    UnixProcess process = thread.process;
    long address = call.argument(0);
    return switch (call.name()) {
      case "pthread_mutex_lock" -> mutex(process, address).lock(thread, Limits.NEVER);
      case "pthread_mutex_unlock" -> mutex(process, address).unlock(thread);
      case "pthread_mutex_trylock" -> mutex(process, address).tryLock(thread) ? 0 : Errno.EBUSY;
      case "pthread_spin_lock" -> spinLock(process, address).lock(thread, Limits.NEVER);
      case "pthread_spin_unlock" -> spinLock(process, address).unlock(thread);
      case "pthread_spin_trylock" -> spinLock(process, address).tryLock(thread) ? 0 : Errno.EBUSY;
      default -> seldom(thread, call, address);
    };
  }

  private static long seldom(Pthread thread, Call call, long address) {
    UnixProcess process = thread.process;
    return switch (call.name()) {
      case "pthread_mutex_timedlock" -> {
        long until = TimeCalls.deadline(process, call.argument(1), TimeCalls.REALTIME);
        yield until < 0 ? Errno.EINVAL : mutex(process, address).lock(thread, until);
      }
      case "pthread_mutex_init" -> {
        long flags = call.argument(1) == 0 ? 0 : call.memory.load(call.argument(1), Kind.INT);
        if (process.syncs.destroy(address, "initialises again")) {
          call.memory.store(address + FLAGS_OFFSET, Kind.INT, flags);
          mutex(process, address);
        }
        yield 0;
      }
      case "pthread_mutex_destroy" -> {
        if (!process.syncs.destroy(address, "destroys")) {
          yield Errno.EBUSY;
        }
        call.memory.store(address + FLAGS_OFFSET, Kind.INT, DESTROYED);
        yield 0;
      }
      case "pthread_spin_init",
          "pthread_rwlock_init",
          "pthread_spin_destroy",
          "pthread_rwlock_destroy" -> {
        process.syncs.destroy(
            address, call.name().endsWith("init") ? "initialises again" : "destroys");
        yield 0;
      }
      case "pthread_rwlock_rdlock" -> rwlock(process, address).lock(thread, false, Limits.NEVER);
      case "pthread_rwlock_wrlock" -> rwlock(process, address).lock(thread, true, Limits.NEVER);
      case "pthread_rwlock_timedrdlock", "pthread_rwlock_timedwrlock" -> {
        long until = TimeCalls.deadline(process, call.argument(1), TimeCalls.REALTIME);
        boolean writes = call.name().endsWith("wrlock");
        yield until < 0 ? Errno.EINVAL : rwlock(process, address).lock(thread, writes, until);
      }
      case "pthread_rwlock_tryrdlock" ->
          rwlock(process, address).tryLock(thread, false) ? 0 : Errno.EBUSY;
      case "pthread_rwlock_trywrlock" ->
          rwlock(process, address).tryLock(thread, true) ? 0 : Errno.EBUSY;
      case "pthread_rwlock_unlock" -> rwlock(process, address).unlock(thread);
      case "__once_begin" -> beginOnce(thread, address);
      case "__once_end" -> {
        SyncObject once = requireNonNull(process.syncs.find(address));
        once.holder = null;
        thread.timeline.release(once.clock);
        once.wakeAll();
        yield 0;
      }
      default -> throw call.unknown();
    };
  }

  /** One that is zeroed, as a static variable is, needs no call to make it. */
  static Mutex mutex(UnixProcess process, long address) {
    return process.syncs.find(address) instanceof Mutex mutex ? mutex : newMutex(process, address);
  }

  private static Mutex newMutex(UnixProcess process, long address) {
    String name = process.syncs.nameAt(address, MUTEX_BYTES);
    Block block = process.memory.holding(address, FLAGS_OFFSET + Integer.BYTES);
    int flags = (int) block.get(Address.offset(address) + FLAGS_OFFSET, Integer.BYTES);
    if (flags == DESTROYED) {
      process.findings.misuse("uses the mutex " + name + " after it was destroyed");
    }
    return process.syncs.put(
        address, new Mutex(process, SyncId.Kind.MUTEX, name, Math.max(0, flags)));
  }

  private static Mutex spinLock(UnixProcess process, long address) {
    return process.syncs.find(address) instanceof Mutex lock
        ? lock
        : process.syncs.put(
            address,
            new Mutex(
                process, SyncId.Kind.SPIN_LOCK, process.syncs.nameAt(address, Integer.BYTES), 0));
  }

  private static ReadWriteLock rwlock(UnixProcess process, long address) {
    return process.syncs.find(address) instanceof ReadWriteLock lock
        ? lock
        : process.syncs.put(
            address, new ReadWriteLock(process, process.syncs.nameAt(address, RWLOCK_BYTES)));
  }

  /** Returns 1 to the thread that is to call the function. The others wait until it has. */
  private static long beginOnce(Pthread thread, long address) {
    UnixProcess process = thread.process;
    SyncObject once = process.syncs.find(address);
    if (once == null) {
      process.syncs.put(
                  address,
                  new SyncObject(
                      process, SyncId.Kind.ONCE, process.syncs.nameAt(address, Integer.BYTES)))
              .holder =
          thread;
      return 1;
    } else if (once.holder != null) {
      return thread.waiter.block(once, Limits.NEVER, false);
    }
    thread.timeline.acquire(once.clock);
    thread.waiter.finish();
    return 0;
  }
}
