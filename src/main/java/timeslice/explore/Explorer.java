package timeslice.explore;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import timeslice.c.posix.Finding;
import timeslice.c.schedule.Chooser;
import timeslice.c.schedule.Move;
import timeslice.setting.Key;
import timeslice.simulation.Progress;
import timeslice.simulation.Setup;
import timeslice.text.Words;

/** The search. It is systematic while that might cover everything, and random otherwise. */
public final class Explorer {
  private final Setup setup;
  private final Budget budget;
  private final Progress progress;
  private final long start = System.nanoTime();
  private final Results results = new Results();
  private final Places places = new Places();
  private final Planner planner;
  private boolean stopped;

  private Explorer(Setup setup, Budget budget, Progress progress) {
    this.setup = setup;
    this.budget = budget;
    this.progress = progress;
    planner =
        new Planner(
            setup.settings().number(Key.SEED),
            requireNonNull(setup.launch()).usesSignals() ? new Exhaustive() : new Dpor(),
            places,
            this::run);
  }

  /**
   * Searches a program, with the seed of its setup.
   *
   * @param progress gets a {@link SearchStatus} very often; once it returns false, the result is
   *     what was found so far
   */
  public static Exploration explore(Setup setup, Budget budget, Progress progress) {
    Explorer explorer = new Explorer(setup, budget, progress);
    do {
      explorer.planner.runNext();
    } while (!explorer.planner.hasCoveredAll() && explorer.goesOn());
    return explorer.conclude();
  }

  private boolean goesOn() {
    double fraction =
        Math.max(
            (double) (System.nanoTime() - start) / (double) budget.nanos(),
            (double) results.schedules / (double) budget.schedules());
    stopped =
        stopped
            || fraction >= 1
            || !progress.goOn(new SearchStatus(fraction, results.schedules, results.findings()));
    return !stopped;
  }

  private ScheduleRun run(Chooser strategy, int mostMoves) {
    List<Move> moves = new ArrayList<>();
    ScheduleRun run =
        new ScheduleRun(setup, strategy)
            .until(now -> now.moves >= mostMoves)
            .withEarlySignals(budget.earlySignals())
            .telling(moves::add)
            .go(status -> goesOn());
    moves.forEach(places::add);
    results.add(run, stopped);
    return run;
  }

  private Exploration conclude() {
    List<Bug> bugs = results.bugs(setup);
    List<Outcome> outcomes = results.outcomes(setup);
    String gap = gap();
    String summary = gap.isEmpty() ? proof(bugs, outcomes) : sample(bugs) + " " + gap;
    return new Exploration(
        bugs, outcomes, results.schedules, gap.isEmpty(), summary + unfinished());
  }

  /** An unfinished thread is not a bug, but it explains why output can be missing. */
  private String unfinished() {
    return results.unfinished == null
        ? ""
        : " The program can end before "
            + results.unfinished
            + " has finished: returning from main, or exit, ends every thread.";
  }

  /** Why the search is not complete; empty if it is. */
  private String gap() {
    if (results.cut > 0) {
      return Words.count(results.cut)
          + " of them did not end, and "
          + (results.cut == 1 ? "was" : "were")
          + " cut after at most "
          + Words.count(ScheduleRun.MOST_MOVES)
          + " moves or 50 s of CPU time.";
    } else if (!planner.hasCoveredAll()) {
      return "There are more, which were not tried.";
    } else if (results.leftSignalsOut) {
      return "Schedules with more than "
          + Words.count(budget.earlySignals(), "early signal")
          + " were not tried; --early-signals raises that bound.";
    } else if (results.readClock) {
      return "The program reads the clock, so at another time it may do something else.";
    } else if (results.leftOutcomesOut) {
      return "Every schedule was covered, but there are more outcomes than are listed.";
    }
    return places.mayHaveMissedFlips()
        ? "A loop keeps changing what another thread reads, and only its first turns were"
            + " tried."
        : "";
  }

  private String sample(List<Bug> bugs) {
    return (bugs.isEmpty() ? "Bugs: none" : Words.count(bugs.size(), "bug"))
        + " found in "
        + Words.count(results.schedules, "schedule")
        + ".";
  }

  private String proof(List<Bug> bugs, List<Outcome> outcomes) {
    boolean harmless =
        !bugs.isEmpty()
            && outcomes.size() == 1
            && bugs.stream().allMatch(bug -> bug.kind() == Finding.Kind.RACE);
    return (bugs.isEmpty()
            ? "No schedule has a race, a deadlock, a failed assertion or a fault."
            : Words.count(bugs.size(), "bug") + " found.")
        + " The search is complete: every schedule was covered by running "
        + Words.count(results.schedules)
        + ", so "
        + (outcomes.size() == 1 ? "this outcome is" : "these outcomes are")
        + " all that the program can do with this input, on sequentially consistent memory."
        + (harmless ? " No schedule changed the result, though C leaves a race undefined." : "");
  }
}
