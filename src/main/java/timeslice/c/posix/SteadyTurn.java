package timeslice.c.posix;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import timeslice.c.machine.Block;
import timeslice.c.schedule.Move;
import timeslice.c.schedule.SharedAccess;
import timeslice.kernel.event.SyncId;

/** A turn of a loop that has left all as it was, and would again until another thread steps in. */
final class SteadyTurn {
  /** How many more of its steps the thread takes before it waits. */
  int stepsLeft;

  private final List<SharedAccess> touches = new ArrayList<>();

  private SteadyTurn() {}

  /**
   * Null unless it is steady.
   *
   * @param steps those of all threads, during a turn that has left the thread's frame as it was
   */
  static @Nullable SteadyTurn of(int thread, List<Move> steps) {
    SteadyTurn turn = new SteadyTurn();
    List<Move> own = new ArrayList<>();
    for (Move step : steps) {
      if (step.thread != thread) {
        if (turn.isDisturbedBy(step)) {
          return null;
        }
      } else if (step.lasting || !turn.add(step)) {
        return null;
      } else if (!step.idle && !step.touches.isEmpty()) {
        own.add(step);
      }
    }
    turn.stepsLeft = stepsToRest(own);
    if (turn.stepsLeft < 0) {
      return null;
    }
    own.forEach(step -> step.polls = true);
    return turn;
  }

  /** Returns false if the step has written what has not since been put back. */
  private boolean add(Move step) {
    for (SharedAccess touch : step.touches) {
      Block block = touch.block;
      if (block != null
          && touch.mode == SharedAccess.Mode.WRITE
          && (block.isAlive() || block.origin != Block.Origin.LOCAL)
          && !wrote(touch)
          && (!block.isAlive()
              || touch.size > Footprints.WIDEST_VALUE
              || touch.before != Footprints.valueOf(touch))) {
        return false;
      }
      touches.add(touch);
    }
    return true;
  }

  private boolean wrote(SharedAccess later) {
    return touches.stream()
        .anyMatch(touch -> touch.mode == SharedAccess.Mode.WRITE && touch.covers(later));
  }

  /**
   * After how many steps it holds each lock least, for it must not wait with one that it would let
   * go of. -1 if there is no such place, or if it takes more than it gives.
   */
  private static int stepsToRest(List<Move> steps) {
    Map<SyncId, Long> held = new HashMap<>();
    Map<SyncId, Long> least = new HashMap<>();
    for (Move step : steps) {
      count(step, held);
      held.forEach((lock, count) -> least.merge(lock, Math.min(0, count), Math::min));
    }
    if (held.values().stream().anyMatch(count -> count != 0)) {
      return -1;
    }
    for (int taken = 0; taken < steps.size(); taken++) {
      if (held.equals(least)) {
        return taken;
      }
      count(steps.get(taken), held);
    }
    return steps.isEmpty() ? 0 : -1;
  }

  private static void count(Move step, Map<SyncId, Long> held) {
    for (SharedAccess touch : step.touches) {
      if (touch.sync != null && touch.sync.kind() != SyncId.Kind.CONDITION) {
        held.merge(touch.sync, touch.after - touch.before, Long::sum);
      }
    }
  }

  /** Whether another thread's step could make the next turn differ. Taking its lock cannot. */
  boolean isDisturbedBy(Move step) {
    for (SharedAccess theirs : step.touches) {
      for (int i = 0; theirs.changes() && i < touches.size(); i++) {
        SharedAccess touch = touches.get(i);
        if (touch.overlaps(theirs)
            && (touch.tests()
                || touch.mode == SharedAccess.Mode.WRITE
                || theirs.mode == SharedAccess.Mode.WRITE)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether any of these looks at something that the turn changes and changes back. */
  boolean isWatchedBy(List<SharedAccess> others) {
    for (SharedAccess theirs : others) {
      for (int i = 0; theirs.tests() && i < touches.size(); i++) {
        if (touches.get(i).changes() && touches.get(i).overlaps(theirs)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether one of the two might yet end the other's loop. */
  boolean meets(SteadyTurn other) {
    return isWatchedBy(other.touches) || other.isWatchedBy(touches);
  }

  /** The names of what it polls; empty if it only passes the time. */
  String polled() {
    Set<String> names = new LinkedHashSet<>();
    for (SharedAccess touch : touches) {
      if (touch.tests() && touch.sync != null) {
        names.add(touch.sync.name());
      } else if (touch.tests() && touch.block != null && touch.block.isAlive() && !isOwn(touch)) {
        names.add(touch.block.nameAt(touch.offset, touch.size));
      }
    }
    return String.join(" or ", names.stream().limit(3).toList());
  }

  private boolean isOwn(SharedAccess read) {
    return requireNonNull(read.block).origin == Block.Origin.LOCAL
        && touches.stream().anyMatch(touch -> touch.changes() && touch.covers(read));
  }
}
