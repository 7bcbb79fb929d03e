package timeslice.explore;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import timeslice.c.lex.Token;
import timeslice.c.schedule.Chooser;
import timeslice.c.schedule.Move;
import timeslice.c.schedule.Playback;
import timeslice.kernel.event.SourceLine;
import timeslice.kernel.thread.ThreadId;
import timeslice.setting.Schedule;
import timeslice.simulation.Progress;
import timeslice.simulation.Setup;

/** A user as the scheduler: what each thread could do after the program's Schedule so far. */
public final class ManualScheduler implements Chooser {
  private static final int MOST_THREADS = 16;

  /** What a thread would do, in words that may be empty, and the Schedule that has it. */
  public record Option(String deeds, String schedule) {}

  /**
   * A thread that can go on.
   *
   * @param line the next on which it uses anything shared; null if it has only to return
   * @param first only the first such use, if the line has several
   */
  public record Offer(
      ThreadId thread, @Nullable SourceLine line, Option whole, @Nullable Option first) {}

  /**
   * How things stand.
   *
   * @param fits false if the program has changed under its Schedule, and so has no offers
   */
  public record Position(boolean fits, List<String> story, List<Offer> offers) {}

  private final Playback past;
  private final int thread;
  private final ScheduleRun run;
  private final List<Move> moves = new ArrayList<>();

  /** The moves of the thread's next line, and the schedule up to each. */
  private final List<Move> line = new ArrayList<>();

  private final List<SchedulePrefix> trails = new ArrayList<>();

  /** Null until the Schedule has been followed. */
  private @Nullable BitSet enabledThen;

  private boolean lineEnded;
  private boolean returns;

  private ManualScheduler(Setup setup, int thread) {
    this.thread = thread;
    past = new Playback(setup.schedule());
    run = new ScheduleRun(setup, this);
  }

  public static Position position(Setup setup, Progress progress) {
    ManualScheduler none = new ManualScheduler(setup, STOP);
    none.run.go(progress.orThrow());
    if (none.past.hasFailed()) {
      return new Position(false, List.of(), List.of());
    }
    List<Offer> offers = new ArrayList<>();
    BitSet enabled = none.enabledThen == null ? new BitSet() : none.enabledThen;
    for (int tid : enabled.stream().limit(MOST_THREADS).toArray()) {
      ManualScheduler hand = new ManualScheduler(setup, tid);
      hand.run.go(progress.orThrow());
      if (!hand.line.isEmpty()) {
        offers.add(hand.offer());
      }
    }
    List<String> story =
        none.moves.isEmpty()
            ? List.of()
            : new Story(none.run, none.moves).tell(none.run.trail().turns());
    return new Position(true, story, offers);
  }

  private Offer offer() {
    Token place = requireNonNull(line.get(0).place);
    Story story = new Story(run, moves);
    int part = 1;
    while (part < line.size() && story.deeds(line.subList(0, part)).isEmpty()) {
      part++;
    }
    return new Offer(
        requireNonNull(run.simulation.kernel().threads().get(thread)).id(),
        returns ? null : new SourceLine(place.file(), place.line()),
        option(story, line.size()),
        part < line.size() ? option(story, part) : null);
  }

  private Option option(Story story, int count) {
    return new Option(
        story.deeds(line.subList(0, count)),
        new Schedule(trails.get(count - 1).turns()).toString());
  }

  @Override
  public int next(BitSet enabled) {
    if (enabledThen == null) {
      int next = past.next(enabled);
      if (next > 0) {
        return next;
      }
      enabledThen = enabled;
    }
    return lineEnded || !enabled.get(thread) ? STOP : thread;
  }

  @Override
  public int wake(BitSet waiters) {
    return enabledThen == null ? past.wake(waiters) : waiters.nextSetBit(0);
  }

  @Override
  public void took(Move move) {
    moves.add(move);
    if (enabledThen == null) {
      past.took(move);
      return;
    }
    // The return from a thread's function is on no line.
    boolean leaves =
        move.ends
            && run.simulation.code().line(requireNonNull(run.simulation.thread(thread))) == null;
    if (line.stream().allMatch(earlier -> !leaves && follows(move, earlier))) {
      returns = leaves;
      line.add(move);
      trails.add(run.trail());
      lineEnded = move.rests;
    } else {
      lineEnded = true;
    }
  }

  /** Whether it is on the same line, and not the next turn of a loop there. */
  private static boolean follows(Move move, Move earlier) {
    Token place = requireNonNull(move.place);
    Token before = requireNonNull(earlier.place);
    return place.line() == before.line()
        && place.file().equals(before.file())
        && !(place == before && move.addTo(0) == earlier.addTo(0));
  }
}
