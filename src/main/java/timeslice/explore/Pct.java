package timeslice.explore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import timeslice.c.lex.Token;
import timeslice.c.schedule.Chooser;
import timeslice.c.schedule.Move;

/**
 * One random schedule by PCT, probabilistic concurrency testing. The threads get random priorities,
 * and the best one runs. At a few change points, the running thread drops below all others.
 *
 * <p>Some schedules use a place in the code as a change point, which delays every thread that comes
 * there. Others keep changing the priorities at random, which suits an endless program.
 */
final class Pct implements Chooser {
  private static final int MOST_CHANGES = 5;
  private static final int LONGEST_TURN = 2000;

  private final SplittableRandom random;
  private final Set<Integer> changeMoves = new HashSet<>();
  private final List<Token> changePlaces = new ArrayList<>();
  private final boolean restsDrop;
  private final EarlyRings rings;
  private double changeChance;
  private double[] priorities = {};
  private double lowest;
  private int moves;
  private int thread;
  private int length;

  /** How many more chances of a spurious move to pass over; null until the first chance. */
  private @Nullable Integer chancesLeft;

  /** Takes the length of an earlier schedule, and the places at which moves have ended. */
  Pct(SplittableRandom random, int usualMoves, List<Token> places) {
    this.random = random;
    rings = new EarlyRings(random, usualMoves, places);
    restsDrop = random.nextBoolean();
    int kind = random.nextInt(4);
    if (kind == 0) {
      changeChance = 1.0 / (1 << random.nextInt(6));
    } else if (kind == 1 && !places.isEmpty()) {
      for (int i = random.nextInt(2); i >= 0; i--) {
        changePlaces.add(places.get(random.nextInt(places.size())));
      }
    } else {
      // What a long schedule repeats also happens near its start, so sometimes look only there.
      int span =
          random.nextInt(3) == 0 ? Math.min(usualMoves, 32 << random.nextInt(4)) : usualMoves;
      for (int i = random.nextInt(MOST_CHANGES + 1); i > 0; i--) {
        changeMoves.add(1 + random.nextInt(Math.max(1, span)));
      }
    }
  }

  @Override
  public int next(BitSet enabled) {
    int known = priorities.length;
    if (known < enabled.length()) {
      priorities = Arrays.copyOf(priorities, 2 * enabled.length());
      for (int tid = known; tid < priorities.length; tid++) {
        priorities[tid] = random.nextDouble();
      }
    }
    int best = enabled.nextSetBit(0);
    for (int tid = best; tid > 0; tid = enabled.nextSetBit(tid + 1)) {
      best = priorities[tid] > priorities[best] ? tid : best;
    }
    return best;
  }

  @Override
  public int wake(BitSet waiters) {
    return waiters.stream().toArray()[random.nextInt(waiters.cardinality())];
  }

  @Override
  public int ringEarly(BitSet signals) {
    return rings.choose(signals);
  }

  /** One schedule in four aims at a spurious move. */
  @Override
  public boolean isSpurious() {
    if (chancesLeft == null) {
      chancesLeft = random.nextInt(4) == 0 ? random.nextInt(1 << random.nextInt(6)) : -1;
    }
    return chancesLeft-- == 0;
  }

  @Override
  public void took(Move move) {
    rings.after(move);
    if (move.thread < 0) {
      return;
    }
    length = move.thread == thread ? length + 1 : 1;
    thread = move.thread;
    moves++;
    if (changeChance > 0 && random.nextDouble() < changeChance) {
      Arrays.setAll(priorities, tid -> random.nextDouble());
    } else if (changeMoves.contains(moves)
        || changePlaces.contains(move.place)
        || length > LONGEST_TURN
        || (move.rests && (restsDrop || random.nextInt(8) == 0))) {
      priorities[thread] = --lowest;
    }
  }
}
