package timeslice.c.course;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import timeslice.c.code.Function;
import timeslice.c.code.Op;
import timeslice.c.lex.Bounds;
import timeslice.c.lex.Token;
import timeslice.c.machine.Call;
import timeslice.c.machine.CallStack;
import timeslice.c.machine.Fault;
import timeslice.c.machine.Frame;
import timeslice.c.machine.Host;
import timeslice.c.machine.Machine;
import timeslice.kernel.Request;
import timeslice.kernel.SystemCalls;

/** Runs one thread of a library until it needs something from the kernel. */
public final class LibraryHost implements Host {
  private static final Request EXIT = new Request.Exit();
  private static final Request PAUSE = new Request.Pause();
  private static final Request SPIN = new Request.Spin();

  private final LibraryState shared;
  private final Function entry;
  private final Machine machine;
  private final LoopBudget budget = new LoopBudget();
  private final SteadyLoop steady;
  private @Nullable LibraryCalls calls;

  /** Why the machine has been stopped. */
  private Request request = EXIT;

  private boolean started;

  /** The place of the latest call or fault. */
  private Token place;

  /** Whether the thread is catching up on skipped ticks, and so ignores breakpoints. */
  private boolean skipping;

  public LibraryHost(LibraryState shared, Function entry) {
    this.shared = shared;
    this.entry = entry;
    place = entry.name;
    machine = new Machine(shared.image, shared.memory, shared.breakpoints, this);
    steady = new SteadyLoop(shared, budget);
  }

  public CallStack stack() {
    return machine.stack();
  }

  public Token place() {
    return place;
  }

  /** Ends the thread, and gives its memory back. */
  public void stop() {
    started = true;
    steady.forget();
    stack().clear();
  }

  public Request resume(SystemCalls kernel) {
    if (budget.renewAt(kernel.now()) && steady.repeatTick(kernel)) {
      return steady.spin();
    }
    steady.forget();
    try {
      if (!started) {
        started = true;
        machine.enter(entry);
      }
      Frame frame = stack().top();
      if (frame != null) {
        shared.cycles.start(frame, budget);
      }
      return run(kernel);
    } catch (Fault fault) {
      notePlace(stack().top());
      return new Request.Fault(fault.problem());
    }
  }

  public void skipTicks(long ticks, SystemCalls kernel) {
    int turns = steady.turnsLeftOver(ticks);
    if (turns > 0) {
      budget.turns = LoopBudget.TURNS - turns;
      budget.work = 0;
      skipping = true;
      run(kernel);
      skipping = false;
    }
  }

  private Request run(SystemCalls kernel) {
    if (calls == null || calls.kernel != kernel) {
      calls = new LibraryCalls(shared, kernel);
    }
    if (budget.work > LoopBudget.WORK && stack().top() != null) {
      return SPIN;
    }
    return machine.run() ? EXIT : request;
  }

  private void notePlace(@Nullable Frame top) {
    for (Frame frame = top; frame != null; frame = frame.caller) {
      if (!frame.function.supplied) {
        place = frame.place(shared.image);
        return;
      }
    }
  }

  private boolean stopFor(Request why) {
    request = why;
    return false;
  }

  private boolean withinWork() {
    return budget.work <= LoopBudget.WORK || stopFor(SPIN);
  }

  private boolean withinBudget() {
    return budget.turns < LoopBudget.TURNS
        ? withinWork()
        : stopFor(steady.isKnown() ? steady.spin() : SPIN);
  }

  @Override
  public int mostCalls() {
    return Bounds.CALL_DEPTH;
  }

  @Override
  public boolean afterAccess(int bytes) {
    budget.chargeClearing(bytes);
    return withinWork();
  }

  @Override
  public boolean afterTurn(Frame frame, int slots, int length) {
    budget.turns++;
    budget.work += length;
    if (!steady.isKnown() && shared.skipSteadyLoops) {
      steady.detect(frame, slots, requireNonNull(calls).kernel);
    }
    return withinBudget();
  }

  @Override
  public boolean afterCall(Function function) {
    notePlace(requireNonNull(stack().top()).caller);
    budget.chargeClearing(function.bytes());
    budget.work += (function.end - function.entry) / Op.WIDTH;
    budget.turns++;
    return withinBudget();
  }

  @Override
  public boolean supply(Call call) {
    notePlace(stack().top());
    Request wanted = requireNonNull(calls).carryOut(call);
    budget.work += call.work;
    call.work = 0;
    return wanted == null ? withinWork() : stopFor(wanted);
  }

  @Override
  public boolean atBreakpoint() {
    return skipping || stopFor(PAUSE);
  }

  @Override
  public void onReturn(Frame frame) {
    shared.cycles.onReturn(frame);
  }

  @Override
  public void onStrayDistance() {
    throw new Fault("these pointers are in different arrays, so they cannot be subtracted");
  }
}
