package timeslice.explore;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import timeslice.c.schedule.Move;
import timeslice.c.schedule.SharedAccess;

/**
 * Finds pairs of moves on the path that depend on each other and could happen in the other order,
 * and makes the search try that order too.
 */
final class BacktrackPoints {
  private record Use(int depth, SharedAccess access) {}

  /** The uses of one object, oldest first. A read only needs to be compared with the writes. */
  private record History(List<Use> all, List<Use> writes) {}

  private final List<SearchNode> path;
  private final Map<Long, History> histories = new HashMap<>();

  BacktrackPoints(List<SearchNode> path) {
    this.path = path;
  }

  /** Adds the newest move, which is at this depth. */
  void add(int depth) {
    SearchNode node = path.get(depth);
    Move move = node.move();
    int[] own = ownPast(depth);
    List<Integer> rivals = new ArrayList<>();
    node.clock = own.clone();
    for (SharedAccess access : move.accesses) {
      History history = histories.get(access.object);
      if (history != null) {
        findRivals(
            node,
            own,
            access,
            access.mode == SharedAccess.Mode.READ ? history.writes() : history.all(),
            rivals);
      }
    }
    if (move.joined != 0) {
      node.clock = join(node.clock, path.get(lastOf(move.joined, depth)).clock);
    }
    if (move.exits) {
      cutShort(node, own, depth, rivals);
    }
    for (int rival : rivals) {
      reverse(rival, depth);
    }
    for (int tid : move.enabled) {
      // A timed wait that this move ended might have expired instead.
      if (node.enabled.get(tid)) {
        node.backtrack.set(tid);
      }
    }
    if (!move.idle) {
      record(depth, move);
    }
  }

  private void record(int depth, Move move) {
    for (SharedAccess access : move.accesses) {
      History history =
          histories.computeIfAbsent(
              access.object, object -> new History(new ArrayList<>(), new ArrayList<>()));
      Use use = new Use(depth, access);
      history.all().add(use);
      if (access.mode != SharedAccess.Mode.READ) {
        history.writes().add(use);
      }
    }
  }

  /** Removes the newest move. */
  void remove(int depth) {
    Move move = path.get(depth).move();
    for (SharedAccess access : move.idle ? List.<SharedAccess>of() : move.accesses) {
      History history = requireNonNull(histories.get(access.object));
      history.all().remove(history.all().size() - 1);
      if (access.mode != SharedAccess.Mode.READ) {
        history.writes().remove(history.writes().size() - 1);
      }
      if (history.all().isEmpty()) {
        histories.remove(access.object);
      }
    }
  }

  /** The vector clock of what must precede a move: its thread's last move, and whatever woke it. */
  private int[] ownPast(int depth) {
    int thread = path.get(depth).thread;
    int[] clock = new int[thread + 1];
    for (int earlier = depth - 1; earlier >= 0; earlier--) {
      SearchNode node = path.get(earlier);
      boolean own = node.thread == thread && !node.move().idle;
      if (own || node.move().enabled.contains(thread)) {
        clock = join(clock, node.clock);
      }
      if (own) {
        break;
      }
    }
    clock[thread] = depth + 1;
    return clock;
  }

  private void findRivals(
      SearchNode node, int[] own, SharedAccess access, List<Use> uses, List<Integer> rivals) {
    // A wait for a lock races with the move that took the lock, not with the one that released it.
    int[] past = access.waits() ? own : own.clone();
    for (int i = uses.size() - 1; i >= 0; i--) {
      Use use = uses.get(i);
      SharedAccess theirs = use.access();
      if (!theirs.overlaps(access)) {
        continue;
      }
      boolean ordered = precedes(use.depth(), past);
      boolean couldGoFirst =
          !access.waits()
              || (access.mode == SharedAccess.Mode.TAKE ? theirs.wasFree : theirs.wasShareable);
      if (!ordered) {
        int[] clock = path.get(use.depth()).clock;
        node.clock = join(node.clock, clock);
        past = access.waits() ? past : join(past, clock);
        if (couldGoFirst) {
          rivals.add(use.depth());
        }
      }
      if ((ordered || couldGoFirst)
          && theirs.mode != SharedAccess.Mode.READ
          && theirs.covers(access)) {
        return;
      }
    }
  }

  /** An exit races with each thread's last move, and with the next move that the exit prevents. */
  private void cutShort(SearchNode node, int[] own, int depth, List<Integer> rivals) {
    node.backtrack.or(node.enabled);
    BitSet seen = new BitSet();
    for (int earlier = depth - 1; earlier >= 0; earlier--) {
      SearchNode other = path.get(earlier);
      if (!other.move().idle && !seen.get(other.thread) && !precedes(earlier, own)) {
        seen.set(other.thread);
        rivals.add(earlier);
        node.clock = join(node.clock, other.clock);
      }
    }
  }

  /**
   * Makes sure that the search also tries {@code second} before {@code first}. In the state before
   * {@code first}, it adds a thread that can begin such a schedule.
   */
  private void reverse(int first, int second) {
    SearchNode fork = path.get(first);
    int racer = path.get(second).thread;
    List<Integer> firsts = new ArrayList<>();
    BitSet seen = new BitSet();
    int choice = 0;
    for (int depth = first + 1; depth <= second; depth++) {
      SearchNode node = path.get(depth);
      if (seen.get(node.thread)
          || (depth < second && (node.move().idle || precedes(first, node.clock)))) {
        continue;
      }
      if (!anyPrecedes(firsts, node.clock) && fork.enabled.get(node.thread)) {
        if (fork.backtrack.get(node.thread) || fork.isAsleep(node.thread)) {
          return;
        }
        choice = choice == 0 || node.thread == racer ? node.thread : choice;
      }
      seen.set(node.thread);
      firsts.add(depth);
    }
    if (choice != 0) {
      fork.backtrack.set(choice);
    } else if (firsts.size() > 1) {
      // The thread that should begin is waiting, as in a steady loop, so try every thread.
      fork.backtrack.or(fork.enabled);
    }
  }

  private boolean anyPrecedes(List<Integer> depths, int[] clock) {
    for (int depth : depths) {
      if (precedes(depth, clock)) {
        return true;
      }
    }
    return false;
  }

  private boolean precedes(int depth, int[] clock) {
    int thread = path.get(depth).thread;
    return thread < clock.length && clock[thread] > depth;
  }

  private int lastOf(int thread, int before) {
    int depth = before - 1;
    while (path.get(depth).thread != thread) {
      depth--;
    }
    return depth;
  }

  /** Merges two vector clocks. May change the first array. */
  private static int[] join(int[] clock, int[] other) {
    int[] joined = clock.length >= other.length ? clock : Arrays.copyOf(clock, other.length);
    for (int i = 0; i < other.length; i++) {
      joined[i] = Math.max(joined[i], other[i]);
    }
    return joined;
  }
}
