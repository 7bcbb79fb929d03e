package timeslice.explore;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import timeslice.c.schedule.Chooser;
import timeslice.c.schedule.Move;
import timeslice.setting.Schedule;
import timeslice.simulation.Progress;
import timeslice.simulation.Setup;

/** Simplifies a schedule by removing and joining turns, as long as the result stays the same. */
final class Shrinker {
  private final Setup setup;
  private final Function<ScheduleRun, @Nullable SchedulePrefix> shown;
  private final boolean stopsThere;
  private SchedulePrefix best;
  private long workLeft;

  private Shrinker(
      Setup setup,
      SchedulePrefix trail,
      Function<ScheduleRun, @Nullable SchedulePrefix> shown,
      boolean stopsThere,
      long work) {
    this.setup = setup;
    this.shown = shown;
    this.stopsThere = stopsThere;
    best = trail;
    workLeft = work;
  }

  static SchedulePrefix shrink(Setup setup, ScheduleRun.Sighting sighting, long work) {
    String key = sighting.key();
    Function<ScheduleRun, @Nullable SchedulePrefix> shown =
        run -> {
          ScheduleRun.Sighting again = run.sighting(key);
          return again == null ? null : again.trail();
        };
    return new Shrinker(setup, sighting.trail(), shown, true, work).shrink();
  }

  static SchedulePrefix shrink(
      Setup setup, ScheduleRun.Ending ending, SchedulePrefix trail, long work) {
    return new Shrinker(
            setup, trail, run -> ending.equals(run.ending()) ? run.trail() : null, false, work)
        .shrink();
  }

  private SchedulePrefix shrink() {
    removeSpuriousMove();
    // Try short prefixes first: the cause is often early, and a long schedule allows few tries.
    for (int kept = 2; kept < best.turns().size(); kept += 1 + kept / 2) {
      improves(best.turns().subList(0, kept));
    }
    for (int size = best.turns().size(); size > 1; size /= 2) {
      for (int from = 0; from + size <= best.turns().size() && workLeft > 0; ) {
        List<Schedule.Turn> turns = new ArrayList<>(best.turns());
        turns.subList(from, from + size).clear();
        from += improves(turns) ? 0 : size;
      }
    }
    SchedulePrefix before;
    do {
      before = best;
      for (int i = 0; i < best.turns().size() && workLeft > 0; i++) {
        simplifyTurn(i);
      }
    } while (best.isSimplerThan(before));
    removeSpuriousMove();
    return best;
  }

  private void removeSpuriousMove() {
    if (best.isSpurious()) {
      improves(
          best.turns().stream()
              .map(turn -> new Schedule.Turn(turn.thread(), turn.moves(), 0, turn.woken(), 0))
              .toList());
    }
  }

  /**
   * Tries to remove the turn, extend it, join it with its thread's next turn, or put it elsewhere.
   */
  private void simplifyTurn(int index) {
    List<Schedule.Turn> turns = best.turns();
    Schedule.Turn turn = turns.get(index);
    List<Schedule.Turn> without = new ArrayList<>(turns);
    without.remove(index);
    Schedule.Turn whole =
        turn.earlySignal() > 0
            ? turn
            : new Schedule.Turn(
                turn.thread(), ScheduleRun.MOST_MOVES, 0, turn.woken(), turn.spurious());
    if (improves(without) || improves(with(without, index, whole))) {
      return;
    }
    int next = index;
    while (next < without.size() && without.get(next).thread() != turn.thread()) {
      next++;
    }
    if (next < without.size()) {
      List<Schedule.Turn> sooner = new ArrayList<>(turns);
      sooner.add(index + 1, sooner.remove(next + 1));
      if (improves(sooner) || improves(with(without, next, turn))) {
        return;
      }
    }
    if (!improves(with(without, Math.min(1, index), turn))) {
      improves(with(without, Math.min(index + 1, without.size()), turn));
    }
  }

  private static List<Schedule.Turn> with(
      List<Schedule.Turn> turns, int index, Schedule.Turn turn) {
    List<Schedule.Turn> longer = new ArrayList<>(turns);
    longer.add(index, turn);
    return longer;
  }

  private boolean improves(List<Schedule.Turn> turns) {
    if (workLeft <= 0) {
      return false;
    }
    long most = 2 * best.work() + 1000;
    int[] seen = {0};
    ScheduleRun run =
        new ScheduleRun(setup, new Lenient(turns, best.moves()))
            .until(
                now -> {
                  boolean news = now.sightings.size() > seen[0];
                  seen[0] = now.sightings.size();
                  return now.work() > most || (stopsThere && news && shown.apply(now) != null);
                })
            .go(Progress.NONE);
    workLeft -= run.work();
    SchedulePrefix trail = shown.apply(run);
    boolean simpler = trail != null && trail.isSimplerThan(best);
    best = trail != null && simpler ? trail : best;
    return simpler;
  }

  /** Follows each turn as far as possible, and after the last turn preempts no thread. */
  private static final class Lenient implements Chooser {
    private final NonPreemptive usual;
    private final List<Schedule.Turn> turns;
    private int index;
    private int moves;
    private int signals;

    Lenient(List<Schedule.Turn> turns, int longestTurn) {
      usual = new NonPreemptive(longestTurn);
      this.turns = turns;
    }

    @Override
    public int next(BitSet enabled) {
      while (index < turns.size()
          && (moves == turns.get(index).moves() || !turns.get(index).isOneOf(enabled))) {
        nextTurn();
      }
      return index < turns.size() ? turns.get(index).thread() : usual.next(enabled);
    }

    private void nextTurn() {
      index++;
      moves = 0;
      signals = 0;
    }

    @Override
    public int ringEarly(BitSet possible) {
      while (index < turns.size() && (moves == turns.get(index).moves())) {
        nextTurn();
      }
      int number = index < turns.size() ? turns.get(index).earlySignal() : 0;
      return possible.get(number) ? number : 0;
    }

    @Override
    public int wake(BitSet waiters) {
      List<Integer> woken = index < turns.size() ? turns.get(index).woken() : List.of();
      int wanted = signals < woken.size() ? woken.get(signals++) : 0;
      return waiters.get(wanted) ? wanted : usual.wake(waiters);
    }

    @Override
    public boolean isSpurious() {
      return index < turns.size() && turns.get(index).spurious() == moves + 1;
    }

    @Override
    public void took(Move move) {
      moves++;
      usual.took(move);
    }
  }
}
