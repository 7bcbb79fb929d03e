package timeslice.explore;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import timeslice.c.lex.Token;
import timeslice.c.schedule.Move;
import timeslice.c.schedule.SharedAccess;
import timeslice.c.supply.Footprint;

/**
 * What each move of a run depends on. Moves are named by their index. Values that pass through
 * private variables are not recorded, so they are guessed from the reads that come just before.
 */
final class Dependences {
  static final int NONE = -1;

  /** How many of a thread's moves are searched for the reads behind a move. */
  private static final int LOOK_BACK = 200;

  private static final int MOST_OPERANDS = 12;

  /** The offset that stands for any write of more than one number. */
  private static final int WIDE = -1;

  private record Cell(long object, int offset) {}

  private record Use(String who, Cell cell) {}

  private final List<Move> moves;

  // For each move, an earlier one, or NONE.
  private final int[] previous;
  private final int[] lastWrite;
  private final int[] lastRead;
  private final int[] waker;

  private final Map<Cell, Integer> writes = new HashMap<>();
  private final Map<Integer, Integer> starts = new HashMap<>();

  Dependences(List<Move> moves) {
    this.moves = moves;
    previous = new int[moves.size()];
    lastWrite = new int[moves.size()];
    lastRead = new int[moves.size()];
    waker = new int[moves.size()];
    Map<String, Integer> latest = new HashMap<>();
    Map<Use, Integer> reads = new HashMap<>();
    Map<Integer, Integer> wakers = new HashMap<>();
    for (int i = 0; i < moves.size(); i++) {
      Move move = moves.get(i);
      previous[i] = latest.getOrDefault(move.who, NONE);
      lastWrite[i] = NONE;
      lastRead[i] = NONE;
      waker[i] = move.idle ? NONE : Objects.requireNonNullElse(wakers.remove(move.thread), NONE);
      for (int other : move.enabled) {
        (move.footprint() == Footprint.CREATES_THREAD ? starts : wakers).put(other, i);
      }
      for (SharedAccess access : move.accesses) {
        if (access.block != null || access.sync != null) {
          latest.put(move.who, i);
          note(i, access, reads);
        }
      }
    }
  }

  private void note(int index, SharedAccess access, Map<Use, Integer> reads) {
    Use use = new Use(moves.get(index).who, new Cell(access.object, access.offset));
    int write = lastWriteTo(access);
    lastWrite[index] = Math.max(lastWrite[index], write == index ? NONE : write);
    int read = reads.getOrDefault(use, NONE);
    lastRead[index] = Math.max(lastRead[index], read == index ? NONE : read);
    if (access.mode == SharedAccess.Mode.READ) {
      reads.put(use, index);
    } else if (!moves.get(index).idle) {
      reads.remove(use);
      writes.put(access.size > Long.BYTES ? new Cell(access.object, WIDE) : use.cell(), index);
    }
  }

  /**
   * The latest write to these bytes, or change of this lock. After construction, the run's last.
   */
  int lastWriteTo(SharedAccess access) {
    int exact = writes.getOrDefault(new Cell(access.object, access.offset), NONE);
    int wide = writes.getOrDefault(new Cell(access.object, WIDE), NONE);
    return wide > exact && moves.get(wide).accesses.stream().anyMatch(access::conflicts)
        ? wide
        : exact;
  }

  /** The move before this one in the same lane that used memory or a lock. */
  int previous(int move) {
    return previous[move];
  }

  /** The last change, before this move, of what it uses. */
  int source(int move) {
    return lastWrite[move];
  }

  /** The same lane's last read of what this move uses, if it has not written that since. */
  int earlierRead(int move) {
    return lastRead[move];
  }

  /** The signal or broadcast that ended the wait before this move. */
  int waker(int move) {
    return waker[move];
  }

  /** The write of another lane that this move destroys unseen, as in a lost update. */
  int overwritten(int move) {
    int other = lastWrite[move];
    return writes(move)
            && !reads(move)
            && lastRead[move] != NONE
            && other > lastRead[move]
            && !moves.get(other).who.equals(moves.get(move).who)
        ? other
        : NONE;
  }

  boolean reads(int move) {
    return has(move, SharedAccess.Mode.READ);
  }

  boolean writes(int move) {
    return has(move, SharedAccess.Mode.WRITE);
  }

  private boolean has(int move, SharedAccess.Mode mode) {
    return moves.get(move).accesses.stream()
        .anyMatch(access -> access.block != null && access.mode == mode && !access.frees);
  }

  /** The reads that come just before this move, on its line. */
  List<Integer> operands(int move) {
    Token place = requireNonNull(moves.get(move).place);
    List<Integer> found = new ArrayList<>();
    for (int i = previous[move];
        i != NONE && found.size() < MOST_OPERANDS && reads(i) && !writes(i);
        i = previous[i]) {
      Token at = requireNonNull(moves.get(i).place);
      if (at.line() != place.line() || !at.file().equals(place.file())) {
        break;
      }
      found.add(i);
    }
    return found;
  }

  /**
   * The lane's latest read before this move that passes the test, and that a schedule can affect.
   */
  int latestRead(int move, IntPredicate test) {
    int i = previous[move];
    for (int left = LOOK_BACK; i != NONE && left > 0; left--) {
      if (reads(i) && !isConstant(i) && test.test(i)) {
        return i;
      }
      i = previous[i];
    }
    return NONE;
  }

  /** Whether nothing writes what the move reads once its thread exists, as with an argument. */
  private boolean isConstant(int move) {
    int start = starts.getOrDefault(moves.get(move).thread, NONE);
    return moves.get(move).accesses.stream()
        .allMatch(access -> access.block == null || lastWriteTo(access) <= start);
  }
}
