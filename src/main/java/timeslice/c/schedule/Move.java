package timeslice.c.schedule;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import timeslice.c.lex.Token;
import timeslice.c.posix.Pthread;
import timeslice.c.supply.Footprint;
import timeslice.c.supply.Row;
import timeslice.kernel.event.ContextId;
import timeslice.kernel.event.Signal;
import timeslice.kernel.event.SyncId;
import timeslice.kernel.thread.ThreadId;
import timeslice.setting.Schedule;

/** What a thread does between two choices: private work, and then one use of something shared. */
public final class Move {
  /** The value of {@link #call} when a timed wait expires. */
  static final String TIMEOUT = "timeout";

  /** The TID; or, if a timer rings early, minus the number of its signal. */
  public final int thread;

  /** The thread's name, with its lane. For a timer, the thread that its signal interrupts. */
  public String who = "";

  /** The signal whose handler the thread begins, if any. */
  public @Nullable Signal delivered;

  /** The lane that the thread switches to, if any. */
  public @Nullable ContextId switchedTo;

  public final List<SharedAccess> accesses = new ArrayList<>(2);

  /** The threads that this move has created or woken, which could not have run without it. */
  public List<Integer> enabled = List.of();

  /** The thread that this move joins, or 0. */
  public int joined;

  /** The thread that this move cancels, or 0. */
  public int cancels;

  /** Where the thread acted on a cancellation in this move; null if it did not. */
  public @Nullable Token cancelledAt;

  /** Whether the move only found that the thread must wait, and changed nothing. */
  public boolean idle;

  /** Whether the move ends the program, and so every other thread. */
  public boolean exits;

  /** Whether the thread slept or yielded, so that a switch after this move is not a preemption. */
  public boolean rests;

  public boolean readsClock;

  /** Whether the move does something that no later move can undo, such as printing. */
  public boolean lasting;

  /** Whether the move is part of a steady loop: see {@link SteadyTurn}. */
  public boolean polls;

  /** Whether the move reads something that a parked steady loop would keep changing. */
  public boolean readsParkedLoopData;

  /** Whether the run is cut off after this move, because it might never end. */
  public boolean cuts;

  /**
   * Whether its wait on a condition ends with no signal, or its weak compare-exchange fails with no
   * cause.
   */
  public boolean spurious;

  /** How many bytes the program uses after this move. */
  public long memoryUsed;

  /** Whether the thread ends with this move. */
  public boolean ends;

  /** The supplied function that the move ends with; empty if there is none. */
  public String call = "";

  private @Nullable Row<?> row;

  /** What the thread waits for after this move; null if it does not wait. */
  public @Nullable SyncId awaits;

  /** The place in the source of the move's last instruction. */
  public @Nullable Token place;

  /** The thread and the lane that {@link #who} names. */
  public @Nullable ThreadId by;

  public @Nullable ContextId lane;

  /** When the move ends, on the chart. */
  public long time;

  /**
   * The last accesses that the thread made in this move while it was alone, each as a move. They
   * are kept only if the chooser wants them, and are no part of a schedule.
   */
  public List<Move> loneAccesses = List.of();

  /** Whether this is one of those. */
  public boolean isLone;

  public Move(int thread) {
    this.thread = thread;
  }

  /** Records that the thread ends the move now, in this lane. */
  void locate(Pthread mover, ContextId in) {
    by = mover.id();
    lane = in;
    who = in.in(mover.id());
    place = mover.token();
    time = mover.process.now();
  }

  void setCall(String name, @Nullable Row<?> called) {
    call = name;
    row = called;
  }

  /** A move that ends with a plain access has the footprint of an atomic one. */
  public Footprint footprint() {
    return row == null ? Footprint.ATOMIC : row.footprint();
  }

  /** How a story describes the move's call; null if the call has no special wording. */
  public @Nullable String words() {
    return row == null ? null : row.words();
  }

  public boolean timesOut() {
    return call.equals(TIMEOUT);
  }

  void enable(int other) {
    if (enabled.isEmpty()) {
      enabled = new ArrayList<>();
    }
    enabled.add(other);
    lasting = true;
  }

  /** Whether the two moves might have a different result in the other order. */
  public boolean dependsOn(Move other) {
    if (exits || other.exits) {
      return true;
    }
    for (SharedAccess access : accesses) {
      for (SharedAccess theirs : other.accesses) {
        if (access.conflicts(theirs)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Adds the move to a checksum, which does not depend on line numbers or comments. */
  public int addTo(int checksum) {
    int sum = 31 * checksum + call.hashCode();
    for (SharedAccess access : accesses) {
      sum =
          31 * sum
              + (access.block == null ? 0 : access.block.name.hashCode())
              + access.mode.ordinal();
    }
    return Math.floorMod(sum, Schedule.CHECKSUMS);
  }
}
