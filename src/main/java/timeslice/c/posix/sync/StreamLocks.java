package timeslice.c.posix.sync;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import timeslice.c.libc.Errno;
import timeslice.c.libc.Libc;
import timeslice.c.machine.Call;
import timeslice.c.posix.Pthread;
import timeslice.c.posix.SyncObject;
import timeslice.c.posix.UnixProcess;
import timeslice.c.supply.Footprint;
import timeslice.c.supply.Row;
import timeslice.kernel.event.SyncId;
import timeslice.kernel.thread.Limits;

/** The locks of flockfile. The other functions of stdio.h wait while another thread has one. */
public final class StreamLocks {
  private static final List<String> STANDARD = List.of("stdin", "stdout", "stderr");
  private static final long NO_STREAM = 0;

  /** The lock of one stream. Its holder may take it again. */
  private static final class StreamLock extends SyncObject {
    private int depth;

    StreamLock(UnixProcess process, String name) {
      super(process, SyncId.Kind.MUTEX, name);
    }

    boolean isFreeFor(Pthread thread) {
      return holder == null || holder == thread;
    }

    long take(Pthread thread) {
      thread.waiter.finish();
      thread.vectorClock.acquire(clock);
      if (depth++ == 0) {
        changeHolder(thread);
      }
      return 0;
    }

    long give(Pthread thread) {
      if (holder != thread) {
        process.findings.misuse("unlocks " + id + ", which it does not hold");
      } else if (--depth == 0) {
        thread.vectorClock.release(clock);
        changeHolder(null);
        wakeAll();
      }
      return 0;
    }
  }

  private final Map<Long, StreamLock> byStream = new HashMap<>();

  private StreamLocks() {}

  public static Row<Pthread> row(String name) {
    return Row.of(
        Footprint.STREAMS,
        (thread, call) -> {
          StreamLock lock = lockOf(thread, call.argument(0));
          if (name.equals("funlockfile")) {
            return lock.give(thread);
          } else if (lock.isFreeFor(thread)) {
            return lock.take(thread);
          }
          return name.equals("ftrylockfile")
              ? Errno.EBUSY
              : thread.waiter.blockUncancellably(lock, Limits.NEVER);
        });
  }

  private static Map<Long, StreamLock> all(Pthread thread) {
    return thread.process.part(StreamLocks.class, StreamLocks::new).byStream;
  }

  private static StreamLock lockOf(Pthread thread, long stream) {
    int descriptor = thread.libc().descriptorOf(stream);
    return all(thread)
        .computeIfAbsent(
            stream,
            unused ->
                new StreamLock(
                    thread.process,
                    stream <= STANDARD.size()
                        ? STANDARD.get((int) stream - 1)
                        : "file #" + descriptor));
  }

  /** The row of a function of stdio.h, which first waits until its stream is not locked. */
  public static Row<? super Pthread> guarded(String name) {
    Row<Libc.Caller> row = Libc.row("stdio.h", name);
    if (row.footprint() != Footprint.STREAMS || name.endsWith("_unlocked")) {
      return row;
    }
    Row.Body<Pthread> body =
        (thread, call) -> {
          StreamLock lock = all(thread).isEmpty() ? null : all(thread).get(streamOf(call));
          if (lock != null && !lock.isFreeFor(thread)) {
            return thread.waiter.blockUncancellably(lock, Limits.NEVER);
          } else if (lock != null) {
            thread.waiter.finish();
          }
          return row.body().run(thread, call);
        };
    return new Row<>(row.footprint(), body, row.cancellation(), row.words());
  }

  private static long streamOf(Call call) {
    return switch (call.name()) {
      case "scanf", "vscanf", "getchar" -> 1;
      case "printf", "vprintf", "puts", "putchar" -> 2;
      case "perror" -> 3;
      case "fopen", "fdopen", "tmpfile", "remove" -> NO_STREAM;
      case "fputs", "fputc", "putc", "ungetc" -> call.argument(1);
      case "fgets" -> call.argument(2);
      case "fread", "fwrite" -> call.argument(3);
      default -> call.argument(0);
    };
  }
}
