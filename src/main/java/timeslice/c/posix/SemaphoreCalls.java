package timeslice.c.posix;

import timeslice.c.code.CallSite;
import timeslice.c.lex.Literals;
import timeslice.c.libc.Errno;
import timeslice.c.libc.Strings;
import timeslice.c.machine.Block;
import timeslice.c.machine.Call;
import timeslice.c.type.Kind;
import timeslice.c.type.Type;
import timeslice.kernel.thread.Limits;

/** The calls of {@code semaphore.h}. They return -1 and set errno, unlike those of pthreads. */
final class SemaphoreCalls {
  private static final int BYTES = 32;
  private static final int CREATE = 0x40;
  private static final int EXCLUSIVE = 0x80;

  private SemaphoreCalls() {}

  static long call(Pthread thread, Call call) {
    UnixProcess process = thread.process;
    long address = call.argument(0);
    switch (call.name()) {
      case "sem_wait" -> {
        return await(thread, call, Limits.NEVER);
      }
      case "sem_timedwait" -> {
        return await(
            thread, call, TimeCalls.deadline(process, call.argument(1), TimeCalls.REALTIME));
      }
      case "sem_trywait" -> {
        return semaphore(process, address).tryWait(thread) ? 0 : call.fail(Errno.EAGAIN);
      }
      case "sem_post" -> {
        Semaphore semaphore = semaphore(process, address);
        if (semaphore.value() == Integer.MAX_VALUE) {
          return call.fail(Errno.EOVERFLOW);
        }
        semaphore.post(thread);
      }
      case "sem_getvalue" -> {
        Semaphore semaphore = semaphore(process, address);
        thread.timeline.acquire(semaphore.clock);
        call.memory.store(call.argument(1), Kind.INT, semaphore.value());
      }
      case "sem_init" -> {
        if (call.integer(2) < 0) {
          return call.fail(Errno.EINVAL);
        }
        (process.syncs.find(address) instanceof Semaphore old ? old : create(process, address))
            .reset(call.integer(2));
      }
      case "sem_destroy" -> {
        SyncObject old = process.syncs.find(address);
        if (process.syncs.destroy(address, "destroys") && old instanceof Semaphore semaphore) {
          semaphore.unmark();
        }
      }
      case "sem_open" -> {
        return open(process, call, Strings.read(call, address));
      }
      case "sem_close" -> semaphore(process, address);
      case "sem_unlink" -> {
        return process.syncs.named.remove(Strings.read(call, address)) == null
            ? call.fail(Errno.ENOENT)
            : 0;
      }
      default -> throw call.unknown();
    }
    return 0;
  }

  private static long await(Pthread thread, Call call, long until) {
    Waiter waiter = thread.waiter;
    Semaphore semaphore =
        waiter.awaited instanceof Semaphore same
            ? same
            : semaphore(thread.process, call.argument(0));
    if ((!waiter.granted && thread.departure.actsOnCancel()) || semaphore.tryWait(thread)) {
      return 0;
    } else if (until > thread.process.now()) {
      return waiter.block(semaphore, until, true);
    }
    waiter.finish();
    return call.fail(until < 0 ? Errno.EINVAL : Errno.ETIMEDOUT);
  }

  /** A variable into which another semaphore was copied goes on from that one's value. */
  private static Semaphore semaphore(UnixProcess process, long address) {
    Semaphore known = process.syncs.find(address) instanceof Semaphore same ? same : null;
    Semaphore semaphore = known == null ? create(process, address) : known;
    long stored = semaphore.storedValue();
    if (stored >= 0 && (known == null || stored != known.value())) {
      semaphore.reset(stored);
      process.findings.warn(
          semaphore.id
              + " is a copy of another, and the two count apart; POSIX leaves that undefined, so"
              + " pass a pointer");
    } else if (known == null) {
      process.findings.misuse(
          "uses " + semaphore.id + " before its sem_init, or after its sem_destroy");
    }
    return semaphore;
  }

  private static Semaphore create(UnixProcess process, long address) {
    return process.syncs.put(
        address, new Semaphore(process, process.syncs.nameAt(address, BYTES), address));
  }

  private static long open(UnixProcess process, Call call, String name) {
    Long known = process.syncs.named.get(name);
    int flags = call.integer(1) & (CREATE | EXCLUSIVE);
    if (known == null ? (flags & CREATE) == 0 : flags == (CREATE | EXCLUSIVE)) {
      call.fail(known == null ? Errno.ENOENT : Errno.EEXIST);
      return 0;
    } else if (known != null) {
      return known;
    }
    CallSite.Owner owner = call.site().owner();
    String variable = owner == null ? Literals.decode(name) : owner.name();
    long address =
        call.memory.allocate(new Block(variable, Type.LONG, BYTES, Block.Origin.STATIC)).address();
    call.memory.charge(name.length());
    create(process, address).reset(Math.max(0, call.integer(3)));
    process.syncs.named.put(name, address);
    return address;
  }
}
