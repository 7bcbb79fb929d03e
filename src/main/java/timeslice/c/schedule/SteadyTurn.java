package timeslice.c.schedule;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import timeslice.c.machine.Block;
import timeslice.c.schedule.SharedAccess.Mode;
import timeslice.kernel.event.SyncId;

/**
 * A turn of a loop that left everything unchanged, as will every later turn until another thread
 * interferes. Such a loop is called steady.
 */
final class SteadyTurn {
  /** How many more moves the thread makes before it is parked. */
  int movesLeft;

  private final List<SharedAccess> accesses = new ArrayList<>();

  private SteadyTurn() {}

  /**
   * Returns null unless the turn is steady.
   *
   * @param moves the moves of all threads during a turn that left the thread's frame unchanged
   */
  static @Nullable SteadyTurn of(int thread, List<Move> moves) {
    SteadyTurn turn = new SteadyTurn();
    List<Move> own = new ArrayList<>();
    for (Move move : moves) {
      if (move.thread != thread) {
        if (turn.isDisturbedBy(move)) {
          return null;
        }
      } else if (move.lasting || !turn.add(move)) {
        return null;
      } else if (!move.idle && !move.accesses.isEmpty()) {
        own.add(move);
      }
    }
    turn.movesLeft = movesToRest(own);
    if (turn.movesLeft < 0) {
      return null;
    }
    own.forEach(move -> move.polls = true);
    return turn;
  }

  /** Returns false if the move wrote something whose old value has not been restored. */
  private boolean add(Move move) {
    for (SharedAccess access : move.accesses) {
      Block block = access.block;
      if (block != null
          && access.mode == Mode.WRITE
          && (block.isAlive() || block.origin != Block.Origin.LOCAL)
          && !wrote(access)
          && (!block.isAlive()
              || access.size > Footprints.WIDEST_VALUE
              || access.before != Footprints.valueOf(access))) {
        return false;
      }
      accesses.add(access);
    }
    return true;
  }

  private boolean wrote(SharedAccess later) {
    return accesses.stream().anyMatch(access -> access.mode == Mode.WRITE && access.covers(later));
  }

  /**
   * After how many moves the thread holds each lock least, because it must not be parked with a
   * lock that it would release. Returns -1 if there is no such point, or if the turn's locks and
   * unlocks do not balance.
   */
  private static int movesToRest(List<Move> moves) {
    Map<SyncId, Long> held = new HashMap<>();
    Map<SyncId, Long> least = new HashMap<>();
    for (Move move : moves) {
      count(move, held);
      held.forEach((lock, count) -> least.merge(lock, Math.min(0, count), Math::min));
    }
    if (held.values().stream().anyMatch(count -> count != 0)) {
      return -1;
    }
    for (int taken = 0; taken < moves.size(); taken++) {
      if (held.equals(least)) {
        return taken;
      }
      count(moves.get(taken), held);
    }
    return moves.isEmpty() ? 0 : -1;
  }

  private static void count(Move move, Map<SyncId, Long> held) {
    for (SharedAccess access : move.accesses) {
      if (access.sync != null && access.sync.kind() != SyncId.Kind.CONDITION) {
        held.merge(access.sync, access.after - access.before, Long::sum);
      }
    }
  }

  /** Whether another thread's move could make the next turn differ. Taking its lock cannot. */
  boolean isDisturbedBy(Move move) {
    for (SharedAccess theirs : move.accesses) {
      for (int i = 0; theirs.changes() && i < accesses.size(); i++) {
        SharedAccess access = accesses.get(i);
        if (access.overlaps(theirs)
            && (access.tests() || access.mode == Mode.WRITE || theirs.mode == Mode.WRITE)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether any of these accesses reads something that the turn changes and then changes back. */
  boolean isWatchedBy(List<SharedAccess> others) {
    for (SharedAccess theirs : others) {
      for (int i = 0; theirs.tests() && i < accesses.size(); i++) {
        if (accesses.get(i).changes() && accesses.get(i).overlaps(theirs)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether either turn might still end the other's loop. */
  boolean meets(SteadyTurn other) {
    return isWatchedBy(other.accesses) || other.isWatchedBy(accesses);
  }

  /** The names of what the loop polls; empty if it only passes the time. */
  String polled() {
    Set<String> names = new LinkedHashSet<>();
    for (SharedAccess access : accesses) {
      if (access.tests() && access.sync != null) {
        names.add(access.sync.name());
      } else if (access.tests()
          && access.block != null
          && access.block.isAlive()
          && !isOwn(access)) {
        names.add(access.block.nameAt(access.offset, access.size, access.spelling));
      }
    }
    return String.join(" or ", names.stream().limit(3).toList());
  }

  private boolean isOwn(SharedAccess read) {
    return requireNonNull(read.block).origin == Block.Origin.LOCAL
        && accesses.stream().anyMatch(access -> access.changes() && access.covers(read));
  }
}
