package timeslice.explore;

import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import timeslice.c.lex.Token;
import timeslice.c.schedule.Move;

/**
 * Picks where timers ring early in one random schedule. Half of the time it aims at a place in the
 * code, so that a line which runs once gets as many tries as a line in a busy loop.
 */
final class EarlyRings {
  private final SplittableRandom random;
  private final int usualMoves;
  private final List<Token> places;

  private boolean aimed;

  /** Null if any move counts. */
  private @Nullable Token place;

  /** How many more moves must end at that place. */
  private int movesLeft;

  EarlyRings(SplittableRandom random, int usualMoves, List<Token> places) {
    this.random = random;
    this.usualMoves = usualMoves;
    this.places = places;
  }

  void after(Move move) {
    movesLeft -= movesLeft > 0 && (place == null || place == move.place) ? 1 : 0;
  }

  /**
   * Draws no random number until a timer could ring, so that other programs' schedules stay as they
   * are.
   */
  int choose(BitSet signals) {
    if (!aimed) {
      aim();
    }
    if (movesLeft > 0) {
      return 0;
    }
    aimed = false;
    return signals.stream().toArray()[random.nextInt(signals.cardinality())];
  }

  private void aim() {
    aimed = true;
    place =
        !places.isEmpty() && random.nextBoolean()
            ? places.get(random.nextInt(places.size()))
            : null;
    movesLeft =
        place != null
            ? 1 + random.nextInt(1 << random.nextInt(4))
            : random.nextInt(1 + Math.max(1, usualMoves >> random.nextInt(6)));
  }
}
