package timeslice.c.posix;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import timeslice.c.machine.Block;
import timeslice.c.machine.Call;
import timeslice.c.schedule.SharedAccess;
import timeslice.c.type.Address;
import timeslice.kernel.event.SyncId;
import timeslice.kernel.thread.State;

/** Writes into the present step all that it does to what the threads share. */
final class Footprints {
  /** The value of more bytes than this is not followed. */
  static final int WIDEST_VALUE = 256;

  // What is shared, but is not in memory. The last three have an offset for each thread.
  private static final long STREAMS = -1;
  private static final long RANDOM_NUMBERS = -2;
  private static final long THREAD_TABLE = -3;
  private static final long KEYS = -4;
  private static final long EXIT_HANDLERS = -5;
  private static final long PRIORITIES = -6;
  private static final long CANCEL = -7;
  private static final long JOINABLE = -8;
  private static final long END = -9;

  private final UnixProcess process;
  private final Director director;

  /** The present step's touches of locks and the like, whose effect is not known yet. */
  private final List<SharedAccess> open = new ArrayList<>();

  private boolean makesSemaphore;

  Footprints(UnixProcess process, Director director) {
    this.process = process;
    this.director = director;
  }

  void onAccess(Block block, int offset, int size, SharedAccess.Mode mode) {
    if (block.origin == Block.Origin.LITERAL || director.isAlone()) {
      return;
    }
    List<SharedAccess> touches = director.step.touches;
    int start = offset;
    // A supplied function reads its one or two strings byte by byte.
    for (int i = Math.max(0, touches.size() - 2);
        mode == SharedAccess.Mode.READ && i < touches.size();
        i++) {
      SharedAccess last = touches.get(i);
      if (last.block == block && last.mode == mode && last.offset + last.size == offset) {
        start = touches.remove(i).offset;
        break;
      }
    }
    SharedAccess touch =
        new SharedAccess(Address.block(block.address()), start, offset + size - start, mode);
    touch.block = block;
    touch.before = mode == SharedAccess.Mode.READ && touch.size > Long.BYTES ? 0 : valueOf(touch);
    touch.after = touch.before;
    touches.add(touch);
  }

  /** What its bytes hold now; for more than eight, a hash of that. */
  static long valueOf(SharedAccess touch) {
    Block block = requireNonNull(touch.block);
    long value = 0;
    for (int done = 0; done < Math.min(touch.size, WIDEST_VALUE); done += Long.BYTES) {
      int width = Math.min(Long.BYTES, touch.size - done);
      int spare = Long.SIZE - width * Byte.SIZE;
      value =
          Long.rotateLeft(value * 0x9E3779B97F4A7C15L, 29)
              + (block.get(touch.offset + done, width) << spare >> spare);
    }
    return value;
  }

  private void touch(long object, int offset, SharedAccess.Mode mode) {
    if (!director.isAlone()) {
      SharedAccess touch = new SharedAccess(object, offset, 1, mode);
      touch.after = mode == SharedAccess.Mode.WRITE ? 1 : 0;
      director.step.touches.add(touch);
    }
    director.step.lasting |= mode == SharedAccess.Mode.WRITE;
  }

  private void write(long object) {
    touch(object, 0, SharedAccess.Mode.WRITE);
  }

  void onCancellationPoint(Pthread thread) {
    for (SharedAccess touch : director.step.touches) {
      if (touch.object == CANCEL && touch.offset == thread.id().tid()) {
        return;
      }
    }
    touch(CANCEL, thread.id().tid(), SharedAccess.Mode.READ);
  }

  void onEnd(Pthread thread) {
    touch(END, thread.id().tid(), SharedAccess.Mode.WRITE);
  }

  /** Whoever waits for a lock tries again by itself, but these go on only thanks to the waker. */
  void onWake(Pthread thread, @Nullable SyncObject cause) {
    SyncObject awaited = thread.waiter.awaited;
    if (awaited instanceof Condition && cause == null) {
      onLeaving(awaited);
    }
    if (awaited instanceof Condition
        || awaited instanceof Barrier
        || (awaited != null && awaited.id.kind() == SyncId.Kind.ONCE)) {
      director.step.enable(thread.id().tid());
      onCancellationPoint(thread);
    }
  }

  /** A waiter leaves a condition with no signal. */
  void onLeaving(SyncObject condition) {
    SharedAccess touch = touchOf(condition.address, SharedAccess.Mode.TRY);
    touch.sync = condition.id;
    touch.before = 1;
  }

  void beforeCall(Pthread thread, Call call) {
    String name = call.name();
    director.step.call = name;
    switch (call.header()) {
      case "mutexes", "semaphore.h" -> beforeLock(name, call.argument(0));
      case "conditions" -> beforeCondition(thread, call);
      case "pthread.h", "process" -> beforeThreadCall(thread, call);
      case "stdio.h", "descriptors" -> {
        if (usesStream(name)) {
          write(STREAMS);
        }
      }
      case "stdlib.h" -> {
        if (name.contains("rand") && !name.equals("rand_r")) {
          write(RANDOM_NUMBERS);
        }
      }
      case "sched.h" -> director.step.rests |= name.endsWith("yield");
      default -> {}
    }
  }

  private static boolean usesStream(String function) {
    return switch (function) {
      case "sprintf", "snprintf", "vsprintf", "vsnprintf", "sscanf", "vsscanf", "fflush" -> false;
      default -> true;
    };
  }

  private void beforeLock(String name, long address) {
    switch (name) {
      case "pthread_mutex_lock", "pthread_spin_lock", "pthread_rwlock_wrlock" ->
          use(address, SharedAccess.Mode.TAKE);
      case "sem_wait" -> {
        makesSemaphore = process.syncs.find(address) == null;
        use(address, SharedAccess.Mode.TAKE);
      }
      case "pthread_rwlock_rdlock" -> use(address, SharedAccess.Mode.SHARE);
      case "pthread_mutex_unlock", "pthread_spin_unlock", "pthread_rwlock_unlock", "sem_post" ->
          use(address, SharedAccess.Mode.GIVE);
      case "sem_getvalue" -> use(address, SharedAccess.Mode.READ);
      case "sem_open", "sem_unlink" -> write(STREAMS);
      case "__once_begin" -> {
        SyncObject once = process.syncs.find(address);
        use(
            address,
            once != null && once.holder == null ? SharedAccess.Mode.READ : SharedAccess.Mode.WRITE);
      }
      default ->
          use(
              address,
              name.contains("try") || name.contains("timed")
                  ? SharedAccess.Mode.TRY
                  : SharedAccess.Mode.WRITE);
    }
  }

  private void beforeCondition(Pthread thread, Call call) {
    switch (call.name()) {
      case "pthread_cond_wait", "pthread_cond_timedwait" -> {
        if (thread.waiter.depth == 0) {
          use(call.argument(0), SharedAccess.Mode.TRY);
        }
        use(
            call.argument(1),
            thread.waiter.depth == 0 ? SharedAccess.Mode.GIVE : SharedAccess.Mode.TAKE);
      }
      case "pthread_cond_signal", "pthread_cond_broadcast" ->
          use(call.argument(0), SharedAccess.Mode.TRY);
      default -> {
        if (!thread.waiter.woken) {
          use(call.argument(0), SharedAccess.Mode.WRITE);
        }
      }
    }
  }

  private void beforeThreadCall(Pthread thread, Call call) {
    int other = call.integer(0);
    if (call.name().equals("pthread_create")) {
      // The order of two creations decides the TIDs. This one counts even if it was alone.
      director.step.touches.add(new SharedAccess(THREAD_TABLE, 0, 1, SharedAccess.Mode.WRITE));
      director.step.enable(process.nextThreadId());
      return;
    }
    switch (call.name()) {
      case "pthread_cancel" -> {
        touch(CANCEL, other, SharedAccess.Mode.WRITE);
        director.step.cancels = process.thread(other) == null ? 0 : other;
      }
      case "pthread_detach" -> touch(JOINABLE, other, SharedAccess.Mode.WRITE);
      case "pthread_join" -> beforeJoin(thread, other);
      case "pthread_setcancelstate", "pthread_setcanceltype" -> onCancellationPoint(thread);
      case "pthread_key_create", "pthread_key_delete" -> write(KEYS);
      case "pthread_getspecific" -> touch(KEYS, 0, SharedAccess.Mode.READ);
      case "pthread_setspecific" -> {
        touch(KEYS, 0, SharedAccess.Mode.READ);
        director.step.lasting = true;
      }
      case "atexit" -> write(EXIT_HANDLERS);
      case "pthread_getschedparam", "pthread_setschedparam", "pthread_setschedprio" ->
          write(PRIORITIES);
      default -> {}
    }
  }

  private void beforeJoin(Pthread thread, int tid) {
    touch(JOINABLE, tid, SharedAccess.Mode.WRITE);
    onCancellationPoint(thread);
    if (thread.departure.isCancelDue()) {
      touch(END, tid, SharedAccess.Mode.READ);
    }
    Pthread other = process.thread(tid);
    if (other != null
        && other.hasEnded()
        && !other.departure.joined
        && (!other.departure.detached || thread.waiter.awaited != null)) {
      director.step.joined = tid;
    }
  }

  private SharedAccess touchOf(long address, SharedAccess.Mode mode) {
    SharedAccess touch = new SharedAccess(Address.block(address), Address.offset(address), 1, mode);
    director.step.touches.add(touch);
    return touch;
  }

  private void use(long address, SharedAccess.Mode mode) {
    director.step.lasting |= mode == SharedAccess.Mode.WRITE;
    if (!director.isAlone()) {
      SharedAccess touch = touchOf(address, mode);
      SyncObject sync = process.syncs.find(address);
      touch.before = taken(sync);
      touch.wasFree = isFree(sync);
      touch.wasShareable = sync == null || sync.holder == null;
      open.add(touch);
    }
  }

  private static long taken(@Nullable SyncObject sync) {
    if (sync instanceof Condition) {
      return sync.queue.threads().size();
    }
    return sync == null ? 0 : sync instanceof Semaphore ? -sync.value() : sync.value();
  }

  private static boolean isFree(@Nullable SyncObject sync) {
    return sync == null || (sync instanceof Semaphore ? sync.value() > 0 : sync.value() == 0);
  }

  private @Nullable SyncObject syncOf(SharedAccess touch) {
    return process.syncs.find(Address.ofBlock(touch.object) + touch.offset);
  }

  /** Any waiter may be the next to get a lock, so all that could are woken. */
  void afterCall(Pthread thread) {
    for (SharedAccess touch : open) {
      SyncObject sync = syncOf(touch);
      boolean opens =
          sync instanceof ReadWriteLock
              ? touch.mode == SharedAccess.Mode.GIVE
              : (sync instanceof Mutex || sync instanceof Semaphore) && isFree(sync);
      while (opens && sync != null && sync.firstWaiter() != null) {
        requireNonNull(sync.firstWaiter()).waiter.wake(sync);
      }
      director.step.idle |=
          touch.waits() && !makesSemaphore && thread.tcb().state() == State.WAITING;
    }
    makesSemaphore = false;
    settle();
    open.clear();
  }

  /** Notes what the step has left behind so far. */
  void settle() {
    for (SharedAccess touch : open) {
      SyncObject sync = syncOf(touch);
      touch.sync = sync == null ? null : sync.id;
      touch.after = touch.mode == SharedAccess.Mode.WRITE ? ~touch.before : taken(sync);
    }
    for (SharedAccess touch : director.step.touches) {
      if (touch.block != null && touch.mode == SharedAccess.Mode.WRITE) {
        touch.frees = !touch.block.isAlive();
        touch.after = !touch.frees && touch.size <= WIDEST_VALUE ? valueOf(touch) : ~touch.before;
      }
    }
  }
}
