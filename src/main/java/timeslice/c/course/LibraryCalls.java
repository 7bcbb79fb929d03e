package timeslice.c.course;

import org.jspecify.annotations.Nullable;
import timeslice.c.lex.Literals;
import timeslice.c.libc.Libc;
import timeslice.c.libc.Strings;
import timeslice.c.machine.Call;
import timeslice.c.type.Kind;
import timeslice.kernel.Request;
import timeslice.kernel.SystemCalls;
import timeslice.kernel.thread.Limits;

/** Carries out a library's calls of the kernel, and hands the rest to the C library. */
final class LibraryCalls implements Libc.Console {
  private static final Request EXIT = new Request.Exit();

  final SystemCalls kernel;
  private final LibraryState shared;

  LibraryCalls(LibraryState shared, SystemCalls kernel) {
    this.shared = shared;
    this.kernel = kernel;
  }

  /** Returns null if the thread goes on. */
  @Nullable Request carryOut(Call call) {
    Request request = null;
    long first = call.argument(0);
    long result = 0;
    switch (call.name()) {
      case "OS2021_ThreadWaitEvent" -> request = new Request.AwaitEvent(first);
      case "OS2021_ThreadWaitTime" -> request = new Request.Sleep(ticksToMillis(first));
      case "cpu_burst" -> request = new Request.Compute(first);
      case "OS2021_ThreadCreate" -> {
        shared.memory.noteChange();
        result = kernel.create(text(call, 0), text(call, 1), text(call, 2), call.argument(3));
      }
      case "OS2021_ThreadCancel" -> {
        result = kernel.cancel(text(call, 0));
        noteChangeIf(result == 0);
        request = exitIfCancelled();
      }
      case "OS2021_TestCancel" -> {
        kernel.testCancel();
        request = exitIfCancelled();
      }
      case "OS2021_ThreadSetEvent" -> {
        kernel.setEvent(first);
        shared.memory.noteChange();
      }
      case "OS2021_DeallocateThreadResource" -> {
        shared.cycles.notePoll(CycleDetector.RELEASE);
        noteChangeIf(kernel.releaseTerminated() > 0);
      }
      case "srand" -> shared.rand.seed(Kind.UNSIGNED_INT.wrap(first));
      case "rand" -> result = shared.rand.next();
      case "time" -> {
        shared.cycles.notePoll(CycleDetector.CLOCK);
        result = shared.clock.time(kernel.now());
        if (first != 0) {
          shared.memory.store(first, Kind.LONG, result);
        }
      }
      default -> result = shared.libc.call(call, this);
    }
    call.setResult(result);
    return request;
  }

  @Override
  public void print(boolean error, String bytes) {
    noteChangeIf(!bytes.isEmpty());
    String text = shared.console.decode(bytes);
    if (!text.isEmpty()) {
      kernel.print(text);
    }
  }

  private @Nullable Request exitIfCancelled() {
    shared.cycles.notePoll(CycleDetector.CANCELLATION);
    return kernel.ended() ? EXIT : null;
  }

  private static String text(Call call, int index) {
    return Literals.decode(Strings.read(call, call.argument(index)));
  }

  private void noteChangeIf(boolean changed) {
    if (changed) {
      shared.memory.noteChange();
    }
  }

  private static long ticksToMillis(long ticks) {
    long most = Long.MAX_VALUE / Limits.TICK;
    if (ticks > most) {
      return Long.MAX_VALUE;
    }
    return ticks < -most ? Long.MIN_VALUE : ticks * Limits.TICK;
  }
}
