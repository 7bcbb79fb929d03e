package timeslice.explore;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import timeslice.c.schedule.Chooser;

/**
 * Divides the work between the systematic search and random schedules. Running one kind of schedule
 * builds up work that is owed to another kind, and owed work is done first.
 */
final class Planner {
  /**
   * The systematic search can probably cover a program with at most this many threads and moves.
   */
  private static final int FEW_THREADS = 7;

  private static final int FEW_MOVES = 400;

  /** For this much work on such a program, random schedules get only a small share. */
  private static final long HEAD_START = 1_500_000;

  private static final int HEAD_START_SHARE = 10;

  /**
   * Most bugs of an endless program show early, so most of its schedules stop after this many
   * moves.
   */
  private static final int SHORT_SCHEDULE = 1000;

  /** Runs one schedule, and cuts it off after {@code mostMoves} moves. */
  interface Runner {
    ScheduleRun run(Chooser strategy, int mostMoves);
  }

  private final SplittableRandom random;
  private final Places places;
  private final Runner runner;

  /** Null once the systematic search has given up. */
  private @Nullable SystematicSearch systematic;

  private long systematicWork;

  /** Starts below 0, so that a tiny program is covered before any random schedule runs. */
  private long owedToRandom = -1000;

  private long owedToShort;
  private int usualMoves = SHORT_SCHEDULE;
  private int longestEnded;
  private boolean covered;

  Planner(long seed, SystematicSearch systematic, Places places, Runner runner) {
    this.systematic = systematic;
    random = new SplittableRandom(seed);
    this.places = places;
    this.runner = runner;
  }

  boolean hasCoveredAll() {
    return covered;
  }

  void runNext() {
    if (owedToShort > 0) {
      owedToShort -= run(randomSchedule(), Math.max(SHORT_SCHEDULE, 4 * longestEnded)).work();
    } else if (systematic == null || owedToRandom > 0) {
      owedToRandom -= runInFull(randomSchedule(), ScheduleRun.MOST_MOVES).work();
    } else {
      runSystematic(systematic);
    }
  }

  private Pct randomSchedule() {
    return new Pct(random, usualMoves, places.all());
  }

  private void runSystematic(SystematicSearch search) {
    ScheduleRun run = runInFull(search, SystematicSearch.DEEPEST);
    systematicWork += run.work();
    boolean small =
        run.moves <= FEW_MOVES && run.simulation.kernel().threads().all().size() <= FEW_THREADS;
    owedToRandom +=
        small && systematicWork < HEAD_START ? run.work() / HEAD_START_SHARE : 2 * run.work();
    if (run.ending() == null || search.hasGivenUp()) {
      systematic = null;
    } else {
      covered = !search.advance();
    }
  }

  /** Runs a schedule at full length. If it does not end, short schedules follow. */
  private ScheduleRun runInFull(Chooser strategy, int mostMoves) {
    ScheduleRun run = run(strategy, mostMoves);
    if (run.ending() == null && run.moves == mostMoves) {
      owedToShort = 2L * ScheduleRun.MOST_MOVES;
    }
    return run;
  }

  private ScheduleRun run(Chooser strategy, int mostMoves) {
    ScheduleRun run = runner.run(strategy, mostMoves);
    usualMoves = run.ending() == null ? usualMoves : run.moves;
    // An endless program may fail at any length, so a failed run says nothing about its length.
    if (run.ending() != null && !run.hasFoundFailure()) {
      longestEnded = Math.max(longestEnded, run.moves);
    }
    return run;
  }
}
