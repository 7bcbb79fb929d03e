package timeslice.c.course;

import timeslice.c.machine.Frame;
import timeslice.kernel.Request;
import timeslice.kernel.SystemCalls;
import timeslice.kernel.thread.Limits;

/** The steady loop that one thread was last seen to be in, and how to skip its turns. */
final class SteadyLoop {
  private static final Request.SteadySpin FOREVER = new Request.SteadySpin(Limits.NEVER);

  private final LibraryState shared;
  private final LoopBudget budget;

  /** After how many turns the loop repeats; 0 if the thread is not known to be in a steady loop. */
  private int period;

  private Request.SteadySpin request = FOREVER;
  private boolean releases;

  /** The work of one tick, if a whole tick can be skipped without running the loop; otherwise 0. */
  private long tickWork;

  /** What the loop depends on, as it was when the thread stopped. */
  private long changes;

  private long randState;

  SteadyLoop(LibraryState shared, LoopBudget budget) {
    this.shared = shared;
    this.budget = budget;
  }

  boolean isKnown() {
    return period > 0;
  }

  void forget() {
    period = 0;
    tickWork = 0;
  }

  /** Called after a turn. If the loop has just repeated, counts its cycles without running them. */
  void detect(Frame frame, int slots, SystemCalls kernel) {
    CycleDetector detector = shared.cycles;
    period = detector.period(frame, slots, budget);
    if (period == 0) {
      return;
    }
    long cycleWork = detector.workSinceSnapshot(budget);
    int cycles = Math.max(0, LoopBudget.TURNS - budget.turns) / period;
    budget.turns += cycles * period;
    budget.work += cycles * cycleWork;
    request =
        detector.saw(CycleDetector.CLOCK) ? shared.clock.spinToNextSecond(kernel.now()) : FOREVER;
    releases = detector.saw(CycleDetector.RELEASE);
    boolean wholeCycles = LoopBudget.TURNS % period == 0;
    if (wholeCycles && !detector.saw(CycleDetector.CANCELLATION)) {
      tickWork = LoopBudget.TURNS / period * cycleWork;
    }
  }

  /** The thread has taken its turns for this instant. */
  Request spin() {
    changes = shared.memory.changes();
    randState = shared.rand.state();
    return request;
  }

  /** Takes a whole tick's turns at no cost, if nothing that the loop depends on has changed. */
  boolean repeatTick(SystemCalls kernel) {
    if (tickWork == 0
        || changes != shared.memory.changes()
        || randState != shared.rand.state()
        || kernel.now() >= request.until()) {
      return false;
    }
    // A loop cannot see a release's result, so one call has the effect of all its turns.
    if (releases) {
      kernel.releaseTerminated();
    }
    budget.turns = LoopBudget.TURNS;
    budget.work = tickWork;
    return true;
  }

  /** Whole cycles change nothing, so these ticks are equal to just the returned number of turns. */
  int turnsLeftOver(long ticks) {
    return period == 0 || tickWork > 0 ? 0 : (int) (ticks % period * LoopBudget.TURNS % period);
  }
}
