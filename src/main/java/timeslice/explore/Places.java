package timeslice.explore;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import timeslice.c.lex.Token;
import timeslice.c.schedule.Move;

/** The places in the code at which moves have ended. */
final class Places {
  private final List<Token> all = new ArrayList<>();
  private final Set<Token> known = Collections.newSetFromMap(new IdentityHashMap<>(2));

  /**
   * Where a thread may have missed a parked loop's changes. That is harmless if it only polls
   * there.
   */
  private final Set<Token> blind = new HashSet<>();

  private final Set<Token> polling = new HashSet<>();

  /**
   * What these moves add to the places that are known. Call this only after the run, because a
   * later move shows whether an earlier one was in a steady loop.
   */
  Places newIn(List<Move> moves) {
    Places news = new Places();
    for (Move move : moves) {
      if (!known.contains(move.place) && news.known.add(move.place)) {
        news.all.add(move.place);
      }
      if (move.readsParkedLoopData) {
        news.blind.add(move.place);
      }
      if (move.polls) {
        news.polling.add(move.place);
      }
    }
    return news;
  }

  void addAll(Places news) {
    for (Token place : news.all) {
      if (known.add(place)) {
        all.add(place);
      }
    }
    blind.addAll(news.blind);
    polling.addAll(news.polling);
  }

  /** In the order that they were first seen. */
  List<Token> all() {
    return all;
  }

  boolean mayHaveMissedFlips() {
    return !polling.containsAll(blind);
  }
}
