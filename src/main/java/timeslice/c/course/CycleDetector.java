package timeslice.c.course;

import java.util.Arrays;
import timeslice.c.libc.LibraryRand;
import timeslice.c.machine.Frame;
import timeslice.c.machine.Memory;

/**
 * Finds a steady loop: one that comes back to a state that it was in, and has changed nothing on
 * the way. It keeps one snapshot, and takes a new one at doubling intervals (Brent's method).
 *
 * <p>One frame is enough for a snapshot, as a function cannot reach its callers' slots, and {@link
 * Memory} counts every other change. One thread runs at a time, so they share a detector.
 */
final class CycleDetector {
  // The things outside the program that a loop may poll, as bits.
  static final int CLOCK = 1;
  static final int RELEASE = 2;
  static final int CANCELLATION = 4;

  private final Memory memory;
  private final LibraryRand rand;

  private long[] slots = new long[16];
  private int depth;
  private int pc;
  private long changes;
  private long randState;
  private int polled;
  private int turns;
  private long work;
  private int interval;

  CycleDetector(Memory memory, LibraryRand rand) {
    this.memory = memory;
    this.rand = rand;
  }

  /** Starts again, because anything may have changed since the thread last ran. */
  void start(Frame frame, LoopBudget budget) {
    interval = 1;
    snapshot(frame, frame.slots.length, budget);
  }

  /** The snapshot of a frame that has returned can never match. */
  void onReturn(Frame frame) {
    if (frame.depth == depth) {
      depth = 0;
    }
  }

  /** Called after a turn. Returns after how many turns the loop repeats, or 0 if not known. */
  int period(Frame frame, int live, LoopBudget budget) {
    int period = budget.turns - turns;
    if (matches(frame, live)) {
      // A loop heavy enough to reach the work limit does not take 1,000 turns in each tick.
      long cycles = LoopBudget.TURNS / period + 3L;
      long mostWork = budget.work + cycles * workSinceSnapshot(budget);
      return mostWork < LoopBudget.WORK ? period : 0;
    } else if (depth == 0) {
      snapshot(frame, live, budget);
    } else if (period >= interval) {
      interval *= 2;
      snapshot(frame, live, budget);
    }
    return 0;
  }

  void notePoll(int source) {
    polled |= source;
  }

  /** Whether the thread has polled this since the snapshot. */
  boolean saw(int source) {
    return (polled & source) != 0;
  }

  long workSinceSnapshot(LoopBudget budget) {
    return budget.work - work;
  }

  private boolean matches(Frame frame, int live) {
    return frame.depth == depth
        && frame.pc == pc
        && memory.changes() == changes
        && rand.state() == randState
        && Arrays.equals(frame.slots, 0, live, slots, 0, live);
  }

  private void snapshot(Frame frame, int live, LoopBudget budget) {
    if (slots.length < live) {
      slots = new long[live];
    }
    System.arraycopy(frame.slots, 0, slots, 0, live);
    depth = frame.depth;
    pc = frame.pc;
    changes = memory.changes();
    randState = rand.state();
    polled = 0;
    turns = budget.turns;
    work = budget.work;
  }
}
