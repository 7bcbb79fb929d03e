package timeslice.c.schedule;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import timeslice.c.lex.Token;
import timeslice.c.supply.Footprint;
import timeslice.c.supply.Row;
import timeslice.kernel.event.SyncId;
import timeslice.setting.Schedule;

/**
 * What a thread does between two choices: work of its own, and then one thing to what is shared.
 */
public final class Move {
  /** In place of a call: a timed wait expires. */
  static final String TIMEOUT = "timeout";

  public final int thread;
  public final List<SharedAccess> accesses = new ArrayList<>(2);

  /** The threads that could not have gone on without it, as it has made or signalled them. */
  public List<Integer> enabled = List.of();

  /** The thread whose end it has waited for, or 0. */
  public int joined;

  /** The thread that it cancels, or 0. */
  public int cancels;

  /** Where its own thread has acted on a cancellation, if it has. */
  public @Nullable Token cancelledAt;

  /** Whether it has only found that the thread must wait, and has changed nothing. */
  public boolean idle;

  /** Whether it has ended the program, and with it every other thread. */
  public boolean exits;

  /** Whether the thread has slept or yielded, so that a switch after it is no preemption. */
  public boolean rests;

  public boolean readsClock;

  /** Whether it does what no later move can undo, such as printing. */
  public boolean lasting;

  /** Whether it is in a steady loop. */
  public boolean polls;

  /** Whether it looks at what a steady loop, if that had not been made to wait, would flip. */
  public boolean missesFlips;

  /** Whether the run stops with it only because it might go on for ever. */
  public boolean cuts;

  /** Whether its thread has ended with it. */
  public boolean ends;

  /** The supplied function that it ends with, if any. */
  public String call = "";

  private @Nullable Row<?> row;

  /** What its thread waits for after it, if anything. */
  public @Nullable SyncId awaits;

  /** Its last instruction in the source. */
  public @Nullable Token place;

  public Move(int thread) {
    this.thread = thread;
  }

  void setCall(String name, @Nullable Row<?> called) {
    call = name;
    row = called;
  }

  /** A move that ends with a plain access has the footprint of an atomic one. */
  public Footprint footprint() {
    return row == null ? Footprint.ATOMIC : row.footprint();
  }

  /** Null if its call has no words of its own in a story. */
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

  /** Whether the two might do something else in the other order. */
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

  /** Takes it into a checksum, which a change of lines or comments leaves as it is. */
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
