package timeslice.simulation.debug;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import timeslice.c.CodeRun;
import timeslice.c.ProgramRun;
import timeslice.c.machine.Frame;
import timeslice.c.machine.Location;
import timeslice.c.machine.StackSpace;
import timeslice.kernel.Tcb;
import timeslice.kernel.event.ContextId;
import timeslice.kernel.event.SourceLine;
import timeslice.kernel.thread.Limits;
import timeslice.simulation.Progress;
import timeslice.simulation.Setup;
import timeslice.simulation.Simulation;
import timeslice.text.Time;

/**
 * Searches backwards from the present. Nothing is undone: it replays earlier and earlier parts of
 * the run line by line, until one contains the wanted line.
 */
public final class ReverseDebugger {
  private static final int GROWTH = 4;
  private static final int LOOKS = 1000;

  private static final int REMEMBERED = 1000;

  private final Setup setup;
  private final RunSource source;
  private final long now;
  private final List<Predicate<SourceLine>> pauses;
  private final Progress progress;

  /** The latest line that is known to be the wanted one. */
  private @Nullable Stop found;

  /** Whether the wanted line is the last candidate before the part that was just replayed. */
  private boolean pending;

  /** The latest candidates in the part that was just replayed, oldest first. */
  private final Deque<Stop> candidates = new ArrayDeque<>();

  private long lastWrite = -1;
  private long writes;

  /**
   * Each search needs a new instance.
   *
   * @param pauses the breakpoints that were set at each pause so far in the current instant; empty
   *     at the end of the instant
   */
  public ReverseDebugger(
      Setup setup,
      RunSource source,
      long now,
      List<Predicate<SourceLine>> pauses,
      Progress progress) {
    this.setup = setup;
    this.source = source;
    this.now = now;
    this.pauses = pauses;
    this.progress = progress.orThrow();
  }

  /** How far back a search looks at first. */
  public static long firstStretch(Setup setup) {
    return setup.isProgram() ? Time.MS : 16 * Limits.TICK_TIME;
  }

  /** The last lines that threads reached, oldest first. It is empty only if there are none. */
  public List<Stop> lastLines() {
    pending = true;
    lastChange(now, run -> () -> true, (run, thread) -> true);
    return List.copyOf(candidates);
  }

  /** The last time that a thread came to this line; null if none did. */
  public @Nullable Stop lastArrivalAt(SourceLine line) {
    pending = true;
    return lastChange(
        now, run -> () -> true, (run, thread) -> line.equals(run.code().line(thread)));
  }

  /**
   * Finds the last write to a variable, or returns null. For a program's memory, the result is the
   * instant of the write, because its line may have begun long before. Otherwise it is the line.
   *
   * @param owner the TID of the variable's thread, if the variable is a local
   */
  public @Nullable Stop lastWrite(Location location, int owner) {
    if (location instanceof Location.Slot slot) {
      return lastChange(
          now,
          run -> () -> look(run, slot, owner),
          (run, thread) -> mayChange(run, thread, slot, owner));
    }
    Location.Bytes bytes = (Location.Bytes) location;
    return setup.isProgram() ? lastStore(bytes) : lastWritingLine(bytes);
  }

  /**
   * Finds an instant at which a node left the lists, which do not hold it now. Each pass looks at
   * evenly spaced times, and the next pass looks between two of them.
   */
  public @Nullable Stop unlinking(long node) {
    long linked = -1;
    long lost = now;
    while (lost - linked > 1) {
      Simulation run = new Simulation(setup);
      long step = Math.max(1, (lost - linked) / LOOKS);
      long end = lost;
      for (long time = linked + step; time < end; time += step) {
        run.runWhileUnfinished(time, progress);
        if (!run.code().isUnlinked(node)) {
          linked = time;
        }
      }
      lost = Math.min(end, linked + step);
    }
    Simulation run = new Simulation(setup);
    run.runWhileUnfinished(lost, progress);
    return run.code().isUnlinked(node)
        ? new Stop(lost, 0, ((ProgramRun) run.code()).steppingThread())
        : null;
  }

  private static List<Object> look(Simulation run, Location.Slot slot, int owner) {
    Tcb thread = run.thread(owner);
    return slot.look(thread == null ? null : run.code().topFrame(thread, slot.space()));
  }

  /** Only the function that owns the local can change it, or a caller that is about to call it. */
  private static boolean mayChange(Simulation run, Tcb thread, Location.Slot slot, int owner) {
    ContextId lane = run.code().context(thread);
    Frame top = run.code().topFrame(thread, slot.space());
    return thread.tid() == owner
        && (lane == null || !lane.isMade() ? StackSpace.OWN : lane.id()) == slot.space()
        && top != null
        && top.depth <= slot.depth();
  }

  private @Nullable Stop lastStore(Location.Bytes bytes) {
    Simulation run = new Simulation(setup);
    ProgramRun program = (ProgramRun) run.code();
    program.watch(
        bytes,
        () ->
            found =
                program.stepTime() < now
                    ? new Stop(program.stepTime(), 0, program.steppingThread())
                    : found);
    run.runWhileUnfinished(now, progress);
    return found;
  }

  private @Nullable Stop lastWritingLine(Location.Bytes bytes) {
    // A first run at full speed finds where to begin.
    Simulation whole = new Simulation(setup);
    whole.code().watch(bytes, () -> lastWrite = whole.now());
    whole.runWhileUnfinished(now, progress);
    return lastChange(
        lastWrite,
        run -> {
          run.code().watch(bytes, () -> writes++);
          return () -> writes;
        },
        (run, thread) -> true);
  }

  /** The last line that passes {@code mayChange} and after which the probe's value changed. */
  private @Nullable Stop lastChange(
      long latest,
      Function<Simulation, Supplier<Object>> probe,
      BiPredicate<Simulation, Tcb> mayChange) {
    long until = latest;
    for (long width = firstStretch(setup);
        until >= 0 && found == null;
        width = Math.min(Limits.TIME, width * GROWTH)) {
      long before = Math.max(-1, until - width);
      Simulation run = source.runTo(before, progress);
      // While the CPUs are empty, no line runs.
      long next = run.kernel().running() == null ? run.totals().lastEventTime() : before;
      walk(run, until, probe.apply(run), mayChange);
      until = next;
    }
    return found;
  }

  private void walk(
      Simulation run, long until, Supplier<Object> probe, BiPredicate<Simulation, Tcb> mayChange) {
    run.code().setBreakpoints(CodeRun.EVERY_LINE);
    boolean wasPending = pending;
    candidates.clear();
    Object seen = probe.get();
    long instant = -1;
    int lines = 0;
    int passed = 0;
    boolean goesOn = true;
    while (goesOn) {
      goesOn = !run.runWhileUnfinished(until, progress);
      Object value = probe.get();
      if (!value.equals(seen)) {
        seen = value;
        found = candidates.peekLast();
        pending = true;
      }
      if (goesOn) {
        Tcb thread = requireNonNull(run.kernel().running());
        lines = run.now() == instant ? lines + 1 : 1;
        instant = run.now();
        if (instant == now
            && passed < pauses.size()
            && pauses.get(passed).test(requireNonNull(run.code().line(thread)))) {
          goesOn = ++passed < pauses.size();
        }
        if (goesOn && mayChange.test(run, thread)) {
          candidates.add(new Stop(instant, lines, thread.id()));
          if (candidates.size() > REMEMBERED) {
            candidates.remove();
          }
        }
      }
    }
    found = wasPending ? candidates.peekLast() : found;
  }
}
