package timeslice.homework.trace;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import timeslice.c.Library;
import timeslice.c.lex.CompileError;
import timeslice.homework.probe.LibraryText;
import timeslice.homework.probe.Probe;
import timeslice.homework.probe.ScenarioLayout;
import timeslice.kernel.event.Event;
import timeslice.kernel.thread.Limits;
import timeslice.scenario.Draft;
import timeslice.scenario.json.ScenarioFile;
import timeslice.scenario.problem.BadFile;
import timeslice.setting.Key;
import timeslice.simulation.Setup;
import timeslice.simulation.Simulation;
import timeslice.simulation.record.Narrator;
import timeslice.simulation.report.ThreadRow;
import timeslice.text.Time;
import timeslice.text.Words;

/** A probe's run on Timeslice's kernel, under one set of the choices that are left open. */
public final class KernelRun {
  /**
   * What the report should say.
   *
   * @param unpromoted for a waiting thread, the priority that it had when it last ran
   */
  public record Snapshot(long time, List<ThreadRow> rows, Map<String, String> unpromoted) {}

  private record Decision(Event.OfThread event, int marksBefore) {
    boolean isOf(String thread) {
      return event.thread().name().equals(thread);
    }

    boolean wakesOrEnds() {
      return event instanceof Event.Woken
          || event instanceof Event.TimerRang
          || event instanceof Event.Terminated;
    }
  }

  private static final long LONGEST = 3 * Time.SECOND;
  private static final int MOST_SENTENCES = 3;

  private final Simulation simulation;
  private final Narrator narrator;
  private final List<Mark> marks = new ArrayList<>();
  private final List<ProbeTrace.Stay> stays = new ArrayList<>();
  private final List<Decision> decisions = new ArrayList<>();
  private final List<Snapshot> reports = new ArrayList<>();
  private final Map<String, String> ranAt = new HashMap<>();
  private Event.@Nullable Dispatched running;
  private boolean ended;
  private long end;

  private KernelRun(Setup setup) {
    simulation = new Simulation(setup);
    narrator = new Narrator(simulation);
    simulation.listen(this::take);
    simulation.runUntil(LONGEST, status -> !ended);
    if (!ended) {
      throw new IllegalStateException("a probe does not come to its last mark");
    }
  }

  /**
   * One run for each choice that moves a time: the reclaimer created last or first, and the first
   * thread and each next one dispatched at once or at the next tick.
   */
  public static List<KernelRun> underEveryChoice(Probe probe) {
    try {
      Library library = Library.compile(LibraryText.FILE, LibraryText.withoutClock(probe));
      Draft draft = ScenarioFile.parse(probe.name(), ScenarioLayout.COURSE.write(probe)).draft();
      List<KernelRun> runs = new ArrayList<>();
      // The kernel creates its reclaimer last, so the others come a microsecond late to follow it.
      for (long arrival : List.of(0L, 1L)) {
        for (long start : List.of(0L, Limits.TICK_TIME)) {
          for (long handover : List.of(0L, Limits.TICK_TIME)) {
            runs.add(new KernelRun(setup(draft, library, arrival, start + arrival, handover)));
          }
        }
      }
      return runs;
    } catch (BadFile | CompileError e) {
      throw new IllegalStateException(probe.name() + ": " + e.getMessage(), e);
    }
  }

  private static Setup setup(
      Draft draft, Library library, long arrival, long start, long handover) {
    Draft chosen =
        new Draft(
            draft.top(),
            draft
                .scheduler()
                .with(Key.START, Time.plain(start))
                .with(Key.HANDOVER, Time.plain(handover)),
            draft.threads().stream()
                .map(thread -> thread.with(Key.ARRIVAL, Time.plain(arrival)))
                .toList());
    return new Setup(requireNonNull(chosen.check(library.entryFunctions()).scenario()), library);
  }

  /** Drops the microsecond by which the threads may have come late. */
  public static long onTick(long time) {
    return (time + Limits.TICK_TIME / 2) / Limits.TICK_TIME * Limits.TICK_TIME;
  }

  private void take(Event event) {
    if (ended) {
      return;
    }
    end = onTick(event.time());
    if (event instanceof Event.Printed printed) {
      printed(printed.by().name(), printed.text().strip());
    } else if (event instanceof Event.OfThread decision
        && !(event instanceof Event.Arrived arrival && arrival.creator() == null)) {
      decisions.add(new Decision(decision, marks.size()));
    }
    if (event instanceof Event.Dispatched dispatch) {
      running = dispatch;
      ranAt.put(dispatch.thread().name(), narrator.levelName(dispatch.level()));
    } else if (running != null
        && (ended
            || (event instanceof Event.Transition move
                && move.thread().equals(running.thread())))) {
      stays.add(new ProbeTrace.Stay(running.thread().name(), onTick(running.time()), end));
      running = null;
    }
  }

  private void printed(String thread, String line) {
    if (line.equals("(end)")) {
      ended = true;
    } else if (line.endsWith("Ctrl+Z)")) {
      reports.add(new Snapshot(end, ThreadRow.all(simulation), Map.copyOf(ranAt)));
    } else if (line.startsWith(thread + " ")) {
      marks.add(new Mark(end, thread, line.substring(thread.length() + 1)));
    }
  }

  public ProbeTrace trace() {
    return new ProbeTrace(marks, stays, end);
  }

  /** At Ctrl+Z, or a tick later. */
  public Snapshot report(boolean late) {
    return reports.get(late ? 1 : 0);
  }

  /**
   * Why this mark comes next: the last decisions about its thread, and about the thread that ran
   * instead. If none ran instead, the decisions about the threads that woke or ended.
   */
  public String why(int mark, String rival) {
    List<Decision> before = decisions.stream().filter(each -> each.marksBefore() <= mark).toList();
    String thread = marks.get(mark).thread();
    List<Decision> others =
        rival.equals(thread) ? List.of() : latest(before, each -> each.isOf(rival), 2);
    if (others.isEmpty()) {
      others = latest(before, each -> !each.isOf(thread) && each.wakesOrEnds(), MOST_SENTENCES);
    }
    return tell(
        Stream.concat(latest(before, each -> each.isOf(thread), 2).stream(), others.stream())
            .sorted(Comparator.comparing(decisions::indexOf))
            .toList());
  }

  /** Why the thread's row is as it is at the end. */
  public String why(String thread) {
    return tell(latest(decisions, each -> each.isOf(thread), MOST_SENTENCES));
  }

  private static List<Decision> latest(
      List<Decision> decisions, Predicate<Decision> wanted, int most) {
    List<Decision> own = decisions.stream().filter(wanted).toList();
    return own.subList(Math.max(0, own.size() - most), own.size());
  }

  private String tell(List<Decision> told) {
    return told.stream()
        .map(Decision::event)
        .map(event -> "At " + Words.ms(onTick(event.time())) + ", " + narrator.explain(event))
        .collect(Collectors.joining("\n"));
  }
}
