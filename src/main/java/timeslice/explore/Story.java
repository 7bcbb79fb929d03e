package timeslice.explore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import timeslice.c.posix.Finding;
import timeslice.c.schedule.Move;
import timeslice.c.schedule.Playback;
import timeslice.c.supply.Footprint;
import timeslice.kernel.event.Signal;
import timeslice.setting.Schedule;
import timeslice.simulation.Progress;
import timeslice.simulation.Setup;
import timeslice.text.Words;

/**
 * Describes a schedule turn by turn. It tells the moves that the result depends on, and folds the
 * rest.
 */
final class Story {
  private static final int MOST_TURNS = 14;
  private static final int LAST_TURNS = 3;
  private static final int MOST_ACTIONS = 7;
  private static final int MOST_KEY_ACTIONS = 10;

  /**
   * A costlier outcome gets no full story, because writing them would take as long as the search.
   */
  private static final int MOST_OUTCOME_WORK = 10_000;

  /** The moves from one index to before another. */
  private record Part(int from, int to) {
    IntStream moves() {
      return IntStream.range(from, to);
    }
  }

  private final List<Move> moves = new ArrayList<>();

  /** The turns. A handler or another context begins a new one too. */
  private final List<Part> parts = new ArrayList<>();

  private final MoveWords words;
  private final BackwardSlice slice;

  /** Whether there is a result to explain. If not, every move matters as much as any other. */
  private boolean explains;

  /** Takes a finished run and all its moves. */
  Story(ScheduleRun run, List<Move> taken) {
    int from = 0;
    for (int i = 0; i < taken.size(); i++) {
      Move move = taken.get(i);
      move.loneAccesses.stream()
          .filter(lone -> Objects.equals(lone.lane, move.lane))
          .forEach(moves::add);
      moves.add(move);
      if (i + 1 == taken.size()
          || move.thread < 0
          || move.thread != taken.get(i + 1).thread
          || !move.who.equals(taken.get(i + 1).who)) {
        parts.add(new Part(from, moves.size()));
        from = moves.size();
      }
    }
    int[] turns = new int[moves.size()];
    for (int i = 0; i < parts.size(); i++) {
      Arrays.fill(turns, parts.get(i).from(), parts.get(i).to(), i);
    }
    words = new MoveWords(run, taken);
    slice = new BackwardSlice(moves, turns, this::isTold);
  }

  /** The story of a finding, or of an outcome if the sighting is null. */
  static Witness of(Setup setup, SchedulePrefix trail, ScheduleRun.@Nullable Sighting sighting) {
    Schedule schedule = trail.schedule();
    List<Move> moves = new ArrayList<>();
    ScheduleRun run =
        new ScheduleRun(setup, new Playback(schedule))
            .withLoneAccesses()
            .telling(moves::add)
            .go(Progress.NONE);
    Story story = new Story(run, moves);
    if (!moves.isEmpty()) {
      story.explain(sighting == null ? failure(run) : run.sighting(sighting.key()));
    }
    return new Witness(schedule.toString(), trail.preemptions(), story.tell());
  }

  /** The failure with which the run has ended, if any. */
  private static ScheduleRun.@Nullable Sighting failure(ScheduleRun run) {
    return run.sightings.stream()
        .filter(
            each -> each.finding().kind() != Finding.Kind.RACE && each.trail().moves() == run.moves)
        .findFirst()
        .orElse(null);
  }

  static Witness ofOutcome(Setup setup, SchedulePrefix trail) {
    if (trail.work() <= MOST_OUTCOME_WORK) {
      return of(setup, trail, null);
    }
    String story =
        "The threads take "
            + Words.count(trail.moves(), "move")
            + " in "
            + Words.count(trail.turns().size(), "turn")
            + ".";
    return new Witness(
        trail.schedule().toString(), trail.preemptions(), List.of(StoryLine.folded(story)));
  }

  private void explain(ScheduleRun.@Nullable Sighting sighting) {
    explains = true;
    if (sighting == null) {
      slice.addOutcome();
    } else {
      slice.add(sighting.finding());
    }
  }

  private boolean isTold(int move) {
    return !words.action(moves.get(move)).isEmpty();
  }

  List<StoryLine> tell() {
    BitSet shown = shownTurns();
    List<List<Integer>> told =
        shown.stream().mapToObj(turn -> shownMoves(parts.get(turn))).toList();
    int[] leftOut =
        shown.stream()
            .map(turn -> (int) parts.get(turn).moves().filter(this::counts).count())
            .toArray();
    words.forgetNumbers();
    List<StoryLine> lines = new ArrayList<>();
    int next = 0;
    int count = 0;
    for (int turn : shown.stream().toArray()) {
      if (turn > next) {
        lines.add(
            StoryLine.folded(
                Words.count(turn - next, "turn")
                    + (turn - next == 1 ? " is" : " are")
                    + " left out."));
      }
      List<Integer> actions = told.get(count);
      int folded =
          leftOut[count++] - (int) actions.stream().filter(move -> !moves.get(move).isLone).count();
      Move last = moves.get(parts.get(turn).to() - 1);
      // At the instant of a switch, the thread is in the next lane already.
      long time = last.switchedTo == null ? last.time : Math.max(0, last.time - 1);
      lines.add(new StoryLine(turn + 1, sentence(turn, actions, folded), last.by, last.lane, time));
      next = turn + 1;
    }
    return lines;
  }

  private boolean counts(int move) {
    return !moves.get(move).isLone && isTold(move);
  }

  /** Every early signal, the last turns, and the turns that are nearest to the result. */
  private BitSet shownTurns() {
    BitSet shown = new BitSet();
    int last = parts.size() <= MOST_TURNS || !explains ? MOST_TURNS : LAST_TURNS;
    shown.set(Math.max(0, parts.size() - last), parts.size());
    int[] distances =
        parts.stream()
            .mapToInt(
                part ->
                    part.moves()
                        .filter(
                            move ->
                                slice.distance(move) != BackwardSlice.OUTSIDE
                                    && (slice.distance(move) == 0 || isTold(move)))
                        .map(slice::distance)
                        .min()
                        .orElse(BackwardSlice.OUTSIDE))
            .toArray();
    IntStream.range(0, parts.size())
        .filter(turn -> !shown.get(turn) && distances[turn] < BackwardSlice.FAR)
        .boxed()
        .sorted(
            Comparator.<Integer>comparingInt(turn -> distances[turn])
                .thenComparing(Comparator.reverseOrder()))
        .limit(MOST_TURNS - (long) shown.cardinality())
        .toList()
        .forEach(shown::set);
    for (int turn = 0; turn < parts.size(); turn++) {
      if (moves.get(parts.get(turn).from()).thread < 0) {
        shown.set(turn);
      }
    }
    return shown;
  }

  /** The moves of a turn that are told, in their order. */
  private List<Integer> shownMoves(Part part) {
    List<Integer> all = part.moves().filter(this::isTold).boxed().toList();
    Set<Integer> shown = new TreeSet<>();
    if (!explains) {
      shown.addAll(all.subList(Math.max(0, all.size() - MOST_ACTIONS), all.size()));
      return withoutRepeats(shown);
    }
    List<Integer> nearestFirst =
        all.stream()
            .sorted(
                Comparator.comparingInt(slice::distance).thenComparing(Comparator.reverseOrder()))
            .toList();
    nearestFirst.stream()
        .filter(move -> slice.isKey(move) || isEvent(moves.get(move)))
        .limit(MOST_KEY_ACTIONS)
        .forEach(shown::add);
    for (int move : nearestFirst) {
      // One turn of a loop stands for the others.
      if (shown.size() < MOST_ACTIONS
          && slice.distance(move) != BackwardSlice.OUTSIDE
          && shown.stream().noneMatch(other -> isSameStep(moves.get(move), moves.get(other)))) {
        shown.add(move);
      }
    }
    addIfAllFit(shown, all, move -> !move.enabled.isEmpty() || move.joined != 0);
    addIfAllFit(shown, all, move -> move.footprint() != Footprint.ATOMIC);
    return withoutRepeats(shown);
  }

  /** Whether the move changes a thread's course, so that the story makes no sense without it. */
  private static boolean isEvent(Move move) {
    return move.cancelledAt != null || move.cancels != 0 || move.delivered != null || move.spurious;
  }

  private static boolean isSameStep(Move move, Move other) {
    return move.place == other.place && move.addTo(0) == other.addTo(0);
  }

  private void addIfAllFit(Set<Integer> shown, List<Integer> all, Predicate<Move> test) {
    List<Integer> more =
        all.stream().filter(move -> !shown.contains(move) && test.test(moves.get(move))).toList();
    if (shown.size() + more.size() <= MOST_ACTIONS) {
      shown.addAll(more);
    }
  }

  private List<Integer> withoutRepeats(Set<Integer> shown) {
    List<Integer> kept = new ArrayList<>();
    String before = "";
    for (int move : shown) {
      String action = words.action(moves.get(move));
      if (action.equals(before) && moves.get(move).footprint() == Footprint.ATOMIC) {
        kept.remove(kept.size() - 1);
      }
      kept.add(move);
      before = action;
    }
    return kept;
  }

  private String sentence(int turn, List<Integer> told, int folded) {
    int end = parts.get(turn).to();
    Move last = moves.get(end - 1);
    if (last.thread < 0) {
      return new Signal(-last.thread)
          + " comes early, and interrupts "
          + last.who
          + " at "
          + MoveWords.line(last.place)
          + ".";
    }
    List<String> actions = new ArrayList<>();
    for (int move : told) {
      int lost = slice.dependences.overwritten(move);
      actions.add(
          words.action(moves.get(move))
              + (lost == Dependences.NONE ? "" : words.overwriting(moves.get(lost))));
    }
    boolean goesOn =
        end == moves.size() || moves.get(end).thread < 0 || moves.get(end).thread == last.thread;
    String stop = words.stop(last, goesOn);
    if (stop.isEmpty()) {
      stop =
          (told.contains(end - 1) ? actions.remove(actions.size() - 1) + " at " : "has come to ")
              + MoveWords.line(last.place);
    }
    return last.who
        + " "
        + (actions.isEmpty()
            ? ""
            : String.join(", ", actions) + (actions.size() > 1 ? ", and " : " and "))
        + stop
        + (folded == 0 ? "." : " (" + Words.count(folded, "move") + " left out).");
  }
}
