package timeslice.explore;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import timeslice.c.posix.Finding;
import timeslice.c.schedule.Move;
import timeslice.c.schedule.SharedAccess;
import timeslice.c.supply.Footprint;

/**
 * A backward slice: the moves that a finding or an outcome depends on, and how directly. Moves are
 * named by their index.
 */
final class BackwardSlice {
  /** The distance of a move that is not in the slice. */
  static final int OUTSIDE = Integer.MAX_VALUE;

  /** A step to another turn is this much longer than a step within a turn. */
  private static final int TURN = 1 << 10;

  /** The distance of a move that is four turns away from the result. */
  static final int FAR = 4 * TURN;

  private static final int NONE = Dependences.NONE;

  private record Reached(int move, int distance) {}

  final Dependences dependences;
  private final List<Move> moves;
  private final int[] turns;
  private final IntPredicate isTold;
  private final int[] distances;
  private final BitSet key = new BitSet();
  private final PriorityQueue<Reached> queue =
      new PriorityQueue<>(Comparator.comparingInt(Reached::distance));

  /**
   * Makes an empty slice.
   *
   * @param turns the turn of each move
   * @param isTold whether a story has words for a move
   */
  BackwardSlice(List<Move> moves, int[] turns, IntPredicate isTold) {
    this.moves = moves;
    this.turns = turns;
    this.isTold = isTold;
    dependences = new Dependences(moves);
    distances = new int[moves.size()];
    Arrays.fill(distances, OUTSIDE);
  }

  int distance(int move) {
    return distances[move];
  }

  /** Whether the move is part of the failure itself, or links its turn to another in the slice. */
  boolean isKey(int move) {
    return key.get(move);
  }

  /** Adds what the output and the end of the run depend on. */
  void addOutcome() {
    for (int i = 0; i < moves.size(); i++) {
      if (moves.get(i).footprint() == Footprint.STREAMS && !moves.get(i).isLone) {
        seed(i);
      }
    }
    seedWithReads(moves.size() - 1);
    close();
  }

  /** Adds what a finding depends on, which the last move has shown. */
  void add(Finding finding) {
    int last = moves.size() - 1;
    switch (finding.kind()) {
      case RACE -> addRace(finding.places().get(0), last);
      case DEADLOCK -> addDeadlock(finding);
      case ASSERTION -> seedWithReads(last);
      case FAULT -> {
        seedWithReads(last);
        addFree(finding);
      }
    }
    close();
  }

  private void addRace(Finding.Place earlier, int last) {
    seed(last);
    seed(
        latest(
            move ->
                move.thread == earlier.thread().tid()
                    && requireNonNull(move.place).line() == earlier.line()
                    && move.accesses.stream()
                        .anyMatch(
                            access ->
                                access.block != null
                                    && moves.get(last).accesses.stream()
                                        .anyMatch(access::conflicts))));
  }

  /** An access to freed memory leaves no record, but the fault's message names the block. */
  private void addFree(Finding finding) {
    List<String> words = List.of(finding.text().split("[^\\w]+"));
    seed(
        latest(
            move ->
                move.accesses.stream()
                    .anyMatch(
                        access ->
                            access.frees
                                && access.block != null
                                && words.contains(access.block.name))));
  }

  private void addDeadlock(Finding finding) {
    for (Finding.Place place : finding.places()) {
      int wait = latest(move -> move.thread == place.thread().tid());
      if (wait == NONE) {
        continue;
      }
      seed(wait);
      for (SharedAccess access : moves.get(wait).accesses) {
        seed(dependences.lastWriteTo(access));
      }
      if (moves.get(wait).footprint() == Footprint.AWAITS_CONDITION) {
        addMissedSignal(wait);
      } else if (moves.get(wait).accesses.stream().anyMatch(access -> access.sync != null)) {
        seed(dependences.source(wait));
      }
    }
  }

  /** The test that made the thread wait, the last change of what it tested, and the last signal. */
  private void addMissedSignal(int wait) {
    int test = dependences.latestRead(wait, isTold);
    if (test != NONE) {
      seed(test);
      moves.get(test).accesses.forEach(access -> seed(dependences.lastWriteTo(access)));
    }
    seed(
        latest(
            move ->
                move.footprint() == Footprint.SIGNALS_CONDITION
                    && move.accesses.stream()
                        .anyMatch(
                            access ->
                                access.sync != null
                                    && access.sync.equals(moves.get(wait).awaits))));
  }

  private int latest(Predicate<Move> test) {
    int index = moves.size() - 1;
    while (index != NONE && !test.test(moves.get(index))) {
      index--;
    }
    return index;
  }

  /** Adds a move with the values that decided it, and the earlier tests of those values. */
  private void seedWithReads(int move) {
    seed(move);
    List<Integer> reads = new ArrayList<>(dependences.operands(move));
    if (reads.stream().noneMatch(isTold::test)) {
      reads.add(dependences.latestRead(move, isTold));
    }
    for (int read : reads) {
      if (read != NONE) {
        seed(read);
        seed(dependences.earlierRead(read));
      }
    }
    if (moves.get(move).accesses.stream().anyMatch(access -> access.sync != null)) {
      seed(dependences.source(move));
    }
  }

  private void seed(int move) {
    if (move != NONE) {
      reach(move, 0);
      key.set(move);
    }
  }

  private void reach(int move, int distance) {
    if (distance < distances[move]) {
      distances[move] = distance;
      queue.add(new Reached(move, distance));
    }
  }

  /** Follows the dependences, the nearest first. */
  private void close() {
    while (!queue.isEmpty()) {
      Reached next = queue.remove();
      if (next.distance() == distances[next.move()]) {
        follow(next.move());
      }
    }
    // "writes count = 0" is understood only with the read that it comes from.
    for (int move : key.stream().filter(dependences::writes).toArray()) {
      dependences.operands(move).forEach(key::set);
    }
  }

  private void follow(int move) {
    List<Integer> operands = dependences.operands(move);
    operands.forEach(read -> link(move, read));
    if (dependences.reads(move) || moves.get(move).footprint() == Footprint.TRIES_LOCK) {
      link(move, dependences.source(move));
    }
    if (dependences.writes(move) && operands.isEmpty()) {
      int read = dependences.earlierRead(move);
      link(move, read != NONE ? read : dependences.latestRead(move, isTold));
    }
    if (dependences.overwritten(move) != NONE) {
      // A lost update is likely to be the cause, however long ago it was.
      seed(move);
      seed(dependences.overwritten(move));
      seed(dependences.earlierRead(move));
    }
    link(move, dependences.waker(move));
    int before = dependences.previous(move);
    if (before != NONE && dependences.waker(before) != NONE) {
      link(move, before);
    }
  }

  private void link(int move, int cause) {
    if (cause == NONE) {
      return;
    }
    boolean crosses = turns[move] != turns[cause];
    reach(cause, distances[move] + (crosses ? TURN : 1));
    if (crosses) {
      key.set(move);
      key.set(cause);
    }
  }
}
