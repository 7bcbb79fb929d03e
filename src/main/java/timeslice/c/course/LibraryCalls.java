package timeslice.c.course;

import static timeslice.c.supply.Footprint.COURSE_KERNEL;

import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import timeslice.c.lex.Literals;
import timeslice.c.libc.Libc;
import timeslice.c.libc.Strings;
import timeslice.c.machine.Call;
import timeslice.c.supply.Footprint;
import timeslice.c.supply.Row;
import timeslice.c.type.Kind;
import timeslice.kernel.Request;
import timeslice.kernel.SystemCalls;
import timeslice.kernel.thread.Limits;

/** The rows of the course's calls, and of the C functions that work differently in a library. */
public final class LibraryCalls implements Libc.Caller {
  private static final Request EXIT = new Request.Exit();

  final SystemCalls kernel;
  private final LibraryState shared;

  /** What the present call needs from the kernel, if anything. */
  private @Nullable Request request;

  LibraryCalls(LibraryState shared, SystemCalls kernel) {
    this.shared = shared;
    this.kernel = kernel;
  }

  public static Row<? super LibraryCalls> row(String header, String name) {
    return switch (name) {
      case "OS2021_ThreadWaitEvent" -> asking(Request.AwaitEvent::new);
      case "OS2021_ThreadWaitTime" -> asking(ticks -> new Request.Sleep(ticksToMillis(ticks)));
      case "cpu_burst" -> asking(Request.Compute::new);
      case "OS2021_ThreadCreate" -> Row.of(COURSE_KERNEL, LibraryCalls::create);
      case "OS2021_ThreadCancel" -> Row.of(COURSE_KERNEL, LibraryCalls::cancel);
      case "OS2021_TestCancel" -> Row.doing(COURSE_KERNEL, LibraryCalls::testCancel);
      case "OS2021_ThreadSetEvent" -> Row.doing(COURSE_KERNEL, LibraryCalls::setEvent);
      case "OS2021_DeallocateThreadResource" -> Row.doing(COURSE_KERNEL, LibraryCalls::release);
      case "srand" -> Row.doing(Footprint.RANDOM_NUMBERS, LibraryCalls::seed);
      case "rand" ->
          Row.<LibraryCalls>of(Footprint.RANDOM_NUMBERS, (calls, call) -> calls.shared.rand.next());
      case "time" -> Row.of(COURSE_KERNEL, LibraryCalls::time);
      default -> Libc.row(header, name);
    };
  }

  private static Row<LibraryCalls> asking(LongFunction<Request> request) {
    return Row.doing(
        COURSE_KERNEL, (calls, call) -> calls.request = request.apply(call.argument(0)));
  }

  /** Returns the request to the kernel, or null if the thread continues. */
  @Nullable Request carryOut(Call call) {
    request = null;
    call.setResult(shared.rows.of(call).body().run(this, call));
    return request;
  }

  private long create(Call call) {
    shared.memory.noteChange();
    return kernel.create(text(call, 0), text(call, 1), text(call, 2), call.argument(3));
  }

  private long cancel(Call call) {
    int result = kernel.cancel(text(call, 0));
    noteChangeIf(result == 0);
    exitIfCancelled();
    return result;
  }

  private void testCancel(Call call) {
    kernel.testCancel();
    exitIfCancelled();
  }

  private void setEvent(Call call) {
    kernel.setEvent(call.argument(0));
    shared.memory.noteChange();
  }

  private void release(Call call) {
    shared.cycles.notePoll(CycleDetector.RELEASE);
    noteChangeIf(kernel.releaseTerminated() > 0);
  }

  private void seed(Call call) {
    shared.rand.seed(Kind.UNSIGNED_INT.wrap(call.argument(0)));
  }

  private long time(Call call) {
    shared.cycles.notePoll(CycleDetector.CLOCK);
    long time = shared.clock.time(kernel.now());
    if (call.argument(0) != 0) {
      shared.memory.store(call.argument(0), Kind.LONG, time);
    }
    return time;
  }

  @Override
  public Libc libc() {
    return shared.libc;
  }

  @Override
  public void print(boolean error, String bytes) {
    noteChangeIf(!bytes.isEmpty());
    String text = shared.console.decode(bytes);
    if (!text.isEmpty()) {
      kernel.print(text);
    }
  }

  private void exitIfCancelled() {
    shared.cycles.notePoll(CycleDetector.CANCELLATION);
    request = kernel.ended() ? EXIT : null;
  }

  private static String text(Call call, int index) {
    return Literals.decode(Strings.argument(call, index));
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
