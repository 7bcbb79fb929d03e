package timeslice.simulation.debug;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import timeslice.c.CodeRun;
import timeslice.c.ProgramRun;
import timeslice.c.machine.CallStack;
import timeslice.c.machine.Location;
import timeslice.kernel.Tcb;
import timeslice.kernel.event.SourceLine;
import timeslice.kernel.thread.Limits;
import timeslice.simulation.Progress;
import timeslice.simulation.Setup;
import timeslice.simulation.Simulation;

/**
 * Looks back from the present. Nothing is undone: it replays ever earlier stretches of the run line
 * by line, until one has what is sought.
 */
public final class ReverseDebugger {
  private static final int GROWTH = 4;

  private final Setup setup;
  private final long now;
  private final List<Predicate<SourceLine>> pauses;
  private final Progress progress;

  /** The latest line that could be the one sought, and the latest that is. */
  private @Nullable Stop candidate;

  private @Nullable Stop found;

  /** Whether the line that is sought is the last candidate before the stretch. */
  private boolean pending;

  private long lastEvent;
  private long lastWrite = -1;
  private long writes;

  /**
   * Each search needs one of its own.
   *
   * @param pauses the breakpoints in force at each pause so far in the present instant; none at its
   *     end
   */
  public ReverseDebugger(
      Setup setup, long now, List<Predicate<SourceLine>> pauses, Progress progress) {
    this.setup = setup;
    this.now = now;
    this.pauses = pauses;
    this.progress = progress.orThrow();
  }

  /** Null if no thread has come to a line before. */
  public @Nullable Stop lastLine() {
    pending = true;
    return lastChange(now, run -> () -> true, (run, thread) -> true);
  }

  /**
   * In a program, the instant of the last write to memory, since its line may have begun long
   * before. Otherwise the line that makes it. Null if there was none.
   *
   * @param owner the thread whose local it is, if it is one
   */
  public @Nullable Stop lastWrite(Location location, int owner) {
    if (location instanceof Location.Slot slot) {
      return lastChange(
          now,
          run -> () -> look(run, slot, owner),
          (run, thread) ->
              thread.tid() == owner
                  && requireNonNull(run.code().calls(thread)).depth() <= slot.depth());
    }
    Location.Bytes bytes = (Location.Bytes) location;
    return setup.isProgram() ? lastStore(bytes) : lastWritingLine(bytes);
  }

  private static List<Object> look(Simulation run, Location.Slot slot, int owner) {
    Tcb thread = run.thread(owner);
    CallStack calls = thread == null ? null : run.code().calls(thread);
    return calls == null ? List.of() : slot.look(calls);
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
    // A pass at full speed tells where to begin.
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

  /** The last line, of those that may do it, after which a probe of the run gave something new. */
  private @Nullable Stop lastChange(
      long latest,
      Function<Simulation, Supplier<Object>> probe,
      BiPredicate<Simulation, Tcb> mayChange) {
    long until = latest;
    for (long width = !setup.isProgram() ? Limits.TICK_TIME : 16;
        until >= 0 && found == null;
        width = Math.min(Limits.TIME, width * GROWTH)) {
      long before = Math.max(-1, until - width);
      Simulation run = new Simulation(setup);
      lastEvent = -1;
      run.listen(event -> lastEvent = event.time());
      if (before >= 0) {
        run.runWhileUnfinished(before, progress);
      }
      // While the CPUs are empty, no line runs.
      long next = run.kernel().running() == null ? lastEvent : before;
      walk(run, until, probe.apply(run), mayChange);
      until = next;
    }
    return found;
  }

  private void walk(
      Simulation run, long until, Supplier<Object> probe, BiPredicate<Simulation, Tcb> mayChange) {
    run.code().setBreakpoints(CodeRun.EVERY_LINE);
    boolean wasPending = pending;
    candidate = null;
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
        found = candidate;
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
          candidate = new Stop(instant, lines, thread.id());
        }
      }
    }
    found = wasPending ? candidate : found;
  }
}
