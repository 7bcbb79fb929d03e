package timeslice.c;

import org.jspecify.annotations.Nullable;
import timeslice.kernel.Limits;
import timeslice.kernel.Request;
import timeslice.kernel.SystemCalls;

/** Carries out a thread's calls of the kernel and of the C library. */
final class Builtins {
  private static final Request EXIT = new Request.Exit();

  /** Printing a byte is this much more work than an instruction. */
  private static final int PRINTING_WORK = 4;

  private final Program program;
  private final Budget budget;
  private final Strings strings;

  Builtins(Program program, Budget budget) {
    this.program = program;
    this.budget = budget;
    this.strings = new Strings(program.memory, budget);
  }

  /** Replaces the arguments on the frame by the result. Returns null if the thread goes on. */
  @Nullable Request call(CallSite site, Frame frame, SystemCalls kernel) {
    Request request = null;
    long result = 0;
    switch (site.builtin()) {
      case WAIT_EVENT -> request = new Request.AwaitEvent(frame.peek());
      case WAIT_TIME -> request = new Request.Sleep(ticksToMillis(frame.peek()));
      case CPU_BURST -> request = new Request.Compute(frame.peek());
      case CREATE -> result = create(frame, kernel);
      case CANCEL -> {
        result = kernel.cancel(text(frame.peek()));
        noteChangeIf(result == 0);
        request = exitIfCancelled(kernel);
      }
      case TEST_CANCEL -> {
        kernel.testCancel();
        request = exitIfCancelled(kernel);
      }
      case SET_EVENT -> {
        kernel.setEvent(frame.peek());
        program.memory.noteChange();
      }
      case DEALLOCATE -> {
        program.cycles.notePoll(CycleDetector.RELEASE);
        noteChangeIf(kernel.releaseTerminated() > 0);
      }
      case SRAND -> program.rand.seed(Kind.UNSIGNED_INT.wrap(frame.peek()));
      default -> result = standard(site, frame, kernel);
    }
    frame.sp -= site.arguments().size();
    frame.push(result);
    return request;
  }

  private long standard(CallSite site, Frame frame, SystemCalls kernel) {
    return switch (site.builtin()) {
      case PRINTF, FPRINTF, SPRINTF, SNPRINTF -> format(site, frame, kernel);
      case PUTS -> print(strings.read(frame.peek()) + '\n', kernel);
      case PUTCHAR -> {
        char printed = (char) Kind.UNSIGNED_CHAR.wrap(frame.peek());
        print(String.valueOf(printed), kernel);
        yield printed;
      }
      case STRCMP -> strings.compare(frame.peek(), frame.peek(1));
      case STRLEN -> strings.length(frame.peek(), Integer.MAX_VALUE);
      case STRCPY -> strings.copy(frame.peek(), frame.peek(1));
      case ABS -> Kind.INT.wrap(Math.abs(frame.peek()));
      case RAND -> program.rand.next();
      case TIME -> {
        program.cycles.notePoll(CycleDetector.CLOCK);
        yield program.clock.time(kernel.now());
      }
      case FFLUSH -> 0; // Nothing is ever held back.
      default -> throw new IllegalArgumentException(site.builtin().spelling);
    };
  }

  private @Nullable Request exitIfCancelled(SystemCalls kernel) {
    program.cycles.notePoll(CycleDetector.CANCELLATION);
    return kernel.ended() ? EXIT : null;
  }

  private int create(Frame frame, SystemCalls kernel) {
    program.memory.noteChange();
    return kernel.create(
        text(frame.peek()), text(frame.peek(1)), text(frame.peek(2)), frame.peek(3));
  }

  private int format(CallSite site, Frame frame, SystemCalls kernel) {
    Printf printf = new Printf(strings, site, frame);
    String bytes = printf.format();
    budget.work += printf.work();
    if (!site.builtin().writesBuffer()) {
      print(bytes, kernel);
    } else if (site.builtin() == Builtin.SPRINTF) {
      strings.write(frame.peek(), bytes);
    } else if (frame.peek(1) != 0) {
      long room = frame.peek(1) - 1;
      boolean fits = Long.compareUnsigned(bytes.length(), room) <= 0;
      strings.write(frame.peek(), fits ? bytes : bytes.substring(0, (int) room));
    }
    return printf.result();
  }

  private int print(String bytes, SystemCalls kernel) {
    budget.work += (long) PRINTING_WORK * bytes.length();
    noteChangeIf(!bytes.isEmpty());
    program.console.write(bytes, kernel);
    return bytes.length();
  }

  private String text(long address) {
    return Literals.decode(strings.read(address));
  }

  private void noteChangeIf(boolean changed) {
    if (changed) {
      program.memory.noteChange();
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
