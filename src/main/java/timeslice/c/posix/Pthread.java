package timeslice.c.posix;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import timeslice.c.code.Function;
import timeslice.c.lex.Token;
import timeslice.c.machine.Call;
import timeslice.c.machine.CallStack;
import timeslice.c.machine.Fault;
import timeslice.c.machine.Frame;
import timeslice.c.machine.Host;
import timeslice.c.machine.Machine;
import timeslice.c.race.ThreadClock;
import timeslice.kernel.Request;
import timeslice.kernel.SystemCalls;
import timeslice.kernel.Tcb;
import timeslice.kernel.ThreadBody;
import timeslice.kernel.event.SourceLine;
import timeslice.kernel.thread.State;
import timeslice.kernel.thread.ThreadId;
import timeslice.text.Time;

/**
 * A thread of a program. A step of it runs up to and including one access to memory, call or turn
 * of a loop, and only between two steps can another thread get in.
 */
public final class Pthread implements ThreadBody, Host {
  private static final Request PAUSE = new Request.Pause();

  /** A long copy or text takes a microsecond for each so much work. */
  private static final int WORK_PER_STEP = 8;

  final UnixProcess process;
  final Machine machine;
  final StepClock pace;
  final ThreadClock timeline;
  final Waiter waiter = new Waiter(this);
  final ThreadExit departure = new ThreadExit(this);
  final Scheduling scheduling = new Scheduling(this);

  /** The one that it used last, which it is likely to use next. */
  @Nullable SyncObject lastSync;

  /** The CPU time that its steps have taken. */
  long cpuTime;

  private final Function entry;
  private long @Nullable [] arguments;
  private @Nullable Tcb tcb;
  private boolean atBreakpoint;

  Pthread(UnixProcess process, int tid, Function entry, long[] arguments) {
    this.process = process;
    this.entry = entry;
    this.arguments = arguments;
    machine = new Machine(process.image, process.memory, process.breakpoints, this);
    pace = new StepClock(process.surroundings.seed(), tid);
    timeline = new ThreadClock(tid);
  }

  void attach(Tcb block) {
    tcb = block;
  }

  Tcb tcb() {
    return requireNonNull(tcb);
  }

  public ThreadId id() {
    return tcb().id();
  }

  boolean hasEnded() {
    return tcb().state() == State.TERMINATED;
  }

  public CallStack stack() {
    return machine.stack();
  }

  public boolean hasStarted() {
    return arguments == null;
  }

  public Function entry() {
    return entry;
  }

  /** Where it stands in the source; before its start and after its return, at its function. */
  Token token() {
    Frame frame = stack().topOfSource();
    return frame == null ? entry.start : frame.place(process.image);
  }

  public SourceLine line() {
    return new SourceLine(token().file(), token().line());
  }

  @Override
  public String place() {
    return token().place();
  }

  @Override
  public Request resume(SystemCalls kernel) {
    long now = Time.of(kernel.exactNow());
    long end = atBreakpoint ? now : runAhead(now, now + 1);
    if (atBreakpoint) {
      atBreakpoint = false;
      return PAUSE;
    }
    return new Request.ExactCompute(Time.toDuration(end - now));
  }

  @Override
  public long runAhead(long from, long until) {
    process.current = this;
    long time = from;
    do {
      pace.begin(time, Math.min(until - time, Math.max(1, UnixProcess.MOST_STEPS - process.steps)));
      takeSteps();
      long taken = pace.finish();
      time += taken;
      cpuTime += taken;
      process.cpuTime += taken;
      process.steps += taken;
    } while (time < until && !pace.wasInterrupted());
    return time;
  }

  private void takeSteps() {
    try {
      if (process.steps >= UnixProcess.MOST_STEPS) {
        process.stop("400 million steps");
        return;
      } else if (process.director != null && !process.director.admits(this)) {
        return;
      } else if (arguments != null) {
        start(arguments);
      }
      departure.checkAsynchronous();
      while (!hasEnded() && machine.run()) {
        departure.onReturned();
      }
    } catch (Fault fault) {
      if (!process.hasEnded()) {
        process.findings.fatal(fault);
      }
    }
    if (process.director != null && hasEnded() && process.director.step.thread == id().tid()) {
      process.director.atBoundary(this);
    }
  }

  private void start(long[] given) {
    arguments = null;
    if (id().tid() == 1) {
      for (String warning : process.surroundings.warnings()) {
        process.findings.tell(warning);
      }
    }
    machine.enter(entry, given);
  }

  @Override
  public boolean afterAccess(int bytes) {
    return step(bytes / (WORK_PER_STEP * Long.BYTES));
  }

  /** A step ends. Returns whether another may follow. */
  private boolean step(long extra) {
    if (process.director != null) {
      process.director.atBoundary(this);
    }
    return pace.step(extra);
  }

  /** The end of its locals is a write that other threads may notice. */
  @Override
  public boolean afterReturn() {
    return process.director == null || process.director.step.touches.isEmpty() || step(0);
  }

  @Override
  public boolean afterTurn(Frame frame, int slots, int length) {
    if (process.director != null) {
      process.director.polls.afterTurn(this, frame, slots);
    }
    return step(0);
  }

  @Override
  public boolean afterCall(Function function) {
    return step(0);
  }

  @Override
  public boolean supply(Call call) {
    Director director = process.director;
    if (director != null) {
      director.footprints.beforeCall(this, call);
    }
    long result = carryOut(call);
    if (director != null) {
      director.footprints.afterCall(this);
    }
    if (waiter.takeRetry()) {
      machine.retry();
    } else {
      call.setResult(result);
    }
    long extra = call.work / WORK_PER_STEP;
    call.work = 0;
    return step(extra);
  }

  private long carryOut(Call call) {
    return switch (call.header()) {
      case "mutexes" -> LockCalls.call(this, call);
      case "conditions" -> ConditionCalls.call(this, call);
      case "semaphore.h" -> SemaphoreCalls.call(this, call);
      case "pthread.h", "process" -> ThreadCalls.call(this, call);
      case "attributes" -> AttributeCalls.call(call);
      case "time.h", "sys/time.h", "unistd.h", "sched.h" -> TimeCalls.call(this, call);
      case "assert.h" -> process.findings.failAssertion(call);
      case "stdio.h", "descriptors" ->
          transfers(call.name()) && departure.actsOnCancel() ? 0 : process.libc.call(call, process);
      default -> process.libc.call(call, process);
    };
  }

  /** Input and output are cancellation points, but work on a string or a flag is none. */
  private static boolean transfers(String function) {
    return switch (function) {
      case "sprintf",
          "snprintf",
          "vsprintf",
          "vsnprintf",
          "sscanf",
          "vsscanf",
          "feof",
          "ferror",
          "fileno",
          "clearerr",
          "setbuf",
          "setvbuf",
          "setlinebuf" ->
          false;
      default -> true;
    };
  }

  @Override
  public boolean atBreakpoint() {
    process.kernel();
    atBreakpoint = true;
    return false;
  }

  @Override
  public void onUnwritten(String name) {
    process.findings.warn(
        name
            + " is read before it is given a value; here it is 0, but elsewhere it may be"
            + " anything");
  }
}
