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
import timeslice.kernel.event.Signal;
import timeslice.kernel.event.SourceLine;
import timeslice.kernel.thread.ThreadId;
import timeslice.setting.Schedule;
import timeslice.simulation.Progress;
import timeslice.simulation.Setup;

/** Lets the user be the scheduler: finds what each thread could do after the Schedule so far. */
public final class ManualScheduler implements Chooser {
  private static final int MOST_THREADS = 16;

  /** What a thread would do, in words that may be empty, and the Schedule with that added. */
  public record Option(String deeds, String schedule) {}

  /**
   * A thread that can continue.
   *
   * @param line the next line on which it uses something shared; null if it only has to return
   * @param first the first such use alone; null unless the line has several
   * @param otherWakes the whole line again, for each other waiter that its signal could wake
   */
  public record Offer(
      ThreadId thread,
      @Nullable SourceLine line,
      Option whole,
      @Nullable Option first,
      List<Option> otherWakes) {}

  /**
   * The state after the Schedule so far.
   *
   * @param fits false if the Schedule no longer fits the program; there are then no offers
   */
  public record Position(
      boolean fits, List<StoryLine> story, List<Offer> offers, List<Ring> rings) {}

  /** A timer that could ring now, and the Schedule in which it does. */
  public record Ring(Signal signal, String schedule) {}

  private final Playback past;
  private final int thread;
  private final ScheduleRun run;
  private final List<Move> moves = new ArrayList<>();

  /** The moves of the thread's next line, and the schedule up to each. */
  private final List<Move> line = new ArrayList<>();

  private final List<SchedulePrefix> trails = new ArrayList<>();

  /** The threads that can run at the end of the Schedule; null until that is reached. */
  private @Nullable BitSet enabledThen;

  private BitSet ringsThen = new BitSet();
  private boolean lineEnded;
  private boolean returns;

  /**
   * Whether the Schedule so far depends on the first rules, so that its rest must follow them too.
   */
  private boolean needsFirstRules;

  /** The waiter that the line's signal is to wake; 0 for the first. */
  private final int woken;

  /** The waiters that the current move's signal has chosen from, and those of the line's signal. */
  private BitSet waitersNow = new BitSet();

  private BitSet waitersOfLine = new BitSet();

  private ManualScheduler(Setup setup, int thread, int woken) {
    this.thread = thread;
    this.woken = woken;
    past = new Playback(setup.schedule());
    run = new ScheduleRun(setup, this);
  }

  public static Position position(Setup setup, Progress progress) {
    ManualScheduler replay = new ManualScheduler(setup, STOP, 0);
    replay.run.go(progress.orThrow());
    if (replay.past.hasFailed()) {
      return new Position(false, List.of(), List.of(), List.of());
    }
    List<Offer> offers = new ArrayList<>();
    BitSet enabled = replay.enabledThen == null ? new BitSet() : replay.enabledThen;
    for (int tid : enabled.stream().limit(MOST_THREADS).toArray()) {
      ManualScheduler trial = new ManualScheduler(setup, tid, 0);
      trial.run.go(progress.orThrow());
      if (!trial.line.isEmpty()) {
        List<Option> otherWakes = new ArrayList<>();
        for (int waiter : trial.waitersOfLine.stream().skip(1).limit(MOST_THREADS).toArray()) {
          ManualScheduler other = new ManualScheduler(setup, tid, waiter);
          other.run.go(progress.orThrow());
          otherWakes.add(other.offer(List.of()).whole());
        }
        offers.add(trial.offer(otherWakes));
      }
    }
    List<StoryLine> story = new Story(replay.run, replay.moves).tell();
    return new Position(
        true, story, offers, replay.ringsThen.stream().mapToObj(replay::ring).toList());
  }

  private Ring ring(int number) {
    List<Schedule.Turn> turns = new ArrayList<>(run.trail().turns());
    turns.add(Schedule.Turn.early(new Signal(number)));
    return new Ring(
        new Signal(number), new Schedule(turns, run.trail().schedule().revised()).toString());
  }

  private Offer offer(List<Option> otherWakes) {
    Token place = requireNonNull(line.get(0).place);
    MoveWords words = new MoveWords(run, moves);
    int part = 1;
    while (part < line.size() && words.deeds(line.subList(0, part)).isEmpty()) {
      part++;
    }
    return new Offer(
        requireNonNull(run.simulation.kernel().threads().get(thread)).id(),
        returns ? null : new SourceLine(place.file(), place.line()),
        option(words, line.size()),
        part < line.size() ? option(words, part) : null,
        otherWakes);
  }

  private Option option(MoveWords words, int count) {
    return new Option(
        words.deeds(line.subList(0, count)), trails.get(count - 1).schedule().toString());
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
  public int ringEarly(BitSet signals) {
    if (enabledThen == null && !past.hasFailed()) {
      ringsThen = signals;
    }
    return enabledThen == null ? past.ringEarly(signals) : 0;
  }

  @Override
  public int wake(BitSet waiters) {
    if (enabledThen == null) {
      return past.wake(waiters);
    }
    waitersNow = waiters;
    return waiters.get(woken) ? woken : waiters.nextSetBit(0);
  }

  @Override
  public boolean isSpurious() {
    return enabledThen == null && past.isSpurious();
  }

  @Override
  public boolean followsRevisedRules() {
    needsFirstRules |= enabledThen == null && !past.followsRevisedRules();
    return !needsFirstRules;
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
      waitersOfLine = waitersNow;
      // A second signal on the line needs a choice of its own.
      lineEnded = move.rests || !waitersNow.isEmpty();
    } else {
      lineEnded = true;
    }
  }

  /** Whether the move is on the same line as the earlier one, and in the same turn of any loop. */
  private static boolean follows(Move move, Move earlier) {
    Token place = requireNonNull(move.place);
    Token before = requireNonNull(earlier.place);
    return place.line() == before.line()
        && place.file().equals(before.file())
        && !(place == before && move.addTo(0) == earlier.addTo(0));
  }
}
