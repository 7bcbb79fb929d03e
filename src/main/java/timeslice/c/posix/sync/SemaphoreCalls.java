package timeslice.c.posix.sync;

import static timeslice.c.supply.Row.Cancellation.IN_BODY;

import timeslice.c.code.CallSite;
import timeslice.c.lex.Literals;
import timeslice.c.libc.Errno;
import timeslice.c.libc.Strings;
import timeslice.c.machine.Block;
import timeslice.c.machine.Call;
import timeslice.c.posix.Clocks;
import timeslice.c.posix.Pthread;
import timeslice.c.posix.SyncObject;
import timeslice.c.posix.SyncTable;
import timeslice.c.posix.UnixProcess;
import timeslice.c.posix.Waiter;
import timeslice.c.supply.Footprint;
import timeslice.c.supply.Row;
import timeslice.c.type.Kind;
import timeslice.c.type.Type;
import timeslice.kernel.event.SyncId;
import timeslice.kernel.thread.Limits;

/** The calls of {@code semaphore.h}. They return -1 and set errno, unlike those of pthreads. */
public final class SemaphoreCalls {
  private static final int BYTES = SyncTable.bytesOf(SyncId.Kind.SEMAPHORE);
  private static final int CREATE = 0x40;
  private static final int EXCLUSIVE = 0x80;

  private SemaphoreCalls() {}

  public static Row<Pthread> row(String name) {
    return switch (name) {
      case "sem_wait" ->
          Row.<Pthread>of(
                  Footprint.TAKES_SEMAPHORE, (thread, call) -> await(thread, call, Limits.NEVER))
              .cancellable(IN_BODY)
              .told("takes {}");
      case "sem_timedwait" ->
          Row.of(Footprint.TRIES_LOCK, SemaphoreCalls::timedWait).cancellable(IN_BODY);
      case "sem_trywait" ->
          Row.of(
              Footprint.TRIES_LOCK,
              (thread, call) ->
                  semaphore(thread, call).tryWait(thread) ? 0 : call.fail(Errno.EAGAIN));
      case "sem_post" -> Row.of(Footprint.GIVES_LOCK, SemaphoreCalls::post).told("posts {}");
      case "sem_getvalue" -> Row.doing(Footprint.READS_LOCK, SemaphoreCalls::getValue);
      case "sem_init" -> Row.of(Footprint.CHANGES_LOCK, SemaphoreCalls::init);
      case "sem_destroy" -> Row.doing(Footprint.CHANGES_LOCK, SemaphoreCalls::destroy);
      case "sem_open" ->
          Row.of(
              Footprint.STREAMS,
              (thread, call) -> open(thread.process, call, Strings.read(call, call.argument(0))));
      case "sem_close" -> Row.doing(Footprint.CHANGES_LOCK, SemaphoreCalls::semaphore);
      case "sem_unlink" -> Row.of(Footprint.STREAMS, SemaphoreCalls::unlink);
      default -> throw Row.missing(name);
    };
  }

  private static long timedWait(Pthread thread, Call call) {
    long until = Clocks.timeout(thread.process, call.argument(1), Clocks.REALTIME);
    return until < 0 && thread.waiter.awaited == null
        ? call.fail(Errno.EINVAL)
        : await(thread, call, until);
  }

  private static long post(Pthread thread, Call call) {
    Semaphore semaphore = semaphore(thread, call);
    if (semaphore.value() == Integer.MAX_VALUE) {
      return call.fail(Errno.EOVERFLOW);
    }
    semaphore.post(thread);
    return 0;
  }

  private static void getValue(Pthread thread, Call call) {
    Semaphore semaphore = semaphore(thread, call);
    thread.vectorClock.acquire(semaphore.clock);
    call.memory.store(call.argument(1), Kind.INT, semaphore.value());
  }

  private static long init(Pthread thread, Call call) {
    long address = call.argument(0);
    if (call.integer(2) < 0) {
      return call.fail(Errno.EINVAL);
    }
    (thread.process.syncs.find(address) instanceof Semaphore old
            ? old
            : create(thread.process, address))
        .reset(call.integer(2));
    return 0;
  }

  private static void destroy(Pthread thread, Call call) {
    SyncObject old = thread.process.syncs.find(call.argument(0));
    if (thread.process.syncs.destroy(call.argument(0), "destroys")
        && old instanceof Semaphore semaphore) {
      semaphore.unmark();
    }
  }

  private static long unlink(Pthread thread, Call call) {
    return thread.process.syncs.named.remove(key(Strings.read(call, call.argument(0)))) == null
        ? call.fail(Errno.ENOENT)
        : 0;
  }

  private static long await(Pthread thread, Call call, long until) {
    Waiter waiter = thread.waiter;
    Semaphore semaphore = waiter.awaited instanceof Semaphore same ? same : semaphore(thread, call);
    if ((!waiter.isGranted() && thread.exit.actsOnCancel()) || semaphore.tryWait(thread)) {
      return 0;
    } else if (waiter.interruption != null && !waiter.interruption.restarts()) {
      waiter.finish();
      return call.fail(Errno.EINTR);
    } else if (until > thread.process.now()) {
      return waiter.block(semaphore, until);
    }
    waiter.finish();
    return call.fail(until < 0 ? Errno.EINVAL : Errno.ETIMEDOUT);
  }

  /** A copy of a semaphore is a new semaphore, which starts with the copied value. */
  private static Semaphore semaphore(Pthread thread, Call call) {
    UnixProcess process = thread.process;
    long address = call.argument(0);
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

  /** The slashes at the start of a name do not count. */
  private static String key(String name) {
    return name.replaceFirst("^/+", "");
  }

  private static long open(UnixProcess process, Call call, String name) {
    Long known = process.syncs.named.get(key(name));
    int flags = call.integer(1) & (CREATE | EXCLUSIVE);
    if (key(name).isEmpty()
        || key(name).contains("/")
        || (known == null && (flags & CREATE) != 0 && call.integer(3) < 0)) {
      call.fail(Errno.EINVAL);
      return 0;
    } else if (known == null ? (flags & CREATE) == 0 : flags == (CREATE | EXCLUSIVE)) {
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
    create(process, address).reset(call.integer(3));
    process.syncs.named.put(key(name), address);
    return address;
  }
}
