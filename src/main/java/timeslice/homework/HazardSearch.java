package timeslice.homework;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import timeslice.homework.build.ExtraTicks;
import timeslice.homework.build.Moment;
import timeslice.homework.build.Remark;
import timeslice.homework.machine.MachineProject;
import timeslice.homework.probe.Probe;
import timeslice.homework.trace.ProbeTrace;
import timeslice.homework.trace.StudentRun;
import timeslice.kernel.event.SourceLine;

/**
 * Puts a tick inside one of the student's calls. That must have the same effect as a tick just
 * before the call, a tick just after it, or no tick.
 *
 * @param probe the probe whose first call of the function is used
 */
record HazardSearch(MachineProject project, String function, Probe probe) {
  /** The probe that is used for each call. */
  static final Map<String, String> PROBES =
      new TreeMap<>(
          Map.of(
              "OS2021_ThreadCreate", "create",
              "OS2021_ThreadCancel", "cancel-ready",
              "OS2021_ThreadWaitEvent", "event-one",
              "OS2021_ThreadSetEvent", "event-one",
              "OS2021_ThreadWaitTime", "sleep",
              "OS2021_DeallocateThreadResource", "release",
              "OS2021_TestCancel", "cancel-deferred"));

  private static final int MOST_LINES = 12;
  private static final int LAST_LINES = 6;
  private static final long SEED = 2021;

  /** More than the longest quantum. */
  private static final int MANY_TICKS = 32;

  /** The first hazard that is found: with a plain tick, or else with one that ends the quantum. */
  Optional<Remark> find() throws InterruptedException {
    Optional<Remark> plain = findAfter(0);
    if (plain.isPresent()) {
      return plain;
    }
    int left = run(MANY_TICKS, ExtraTicks.NOWHERE).quantumLeft();
    return left > 1 ? findAfter((left == MANY_TICKS ? 30 : left) - 1) : plain;
  }

  private Optional<Remark> findAfter(int ticks) throws InterruptedException {
    ExtraTicks.Outcome undisturbed = run(ticks, ExtraTicks.NOWHERE);
    List<StudentRun> allowed = new ArrayList<>(List.of(new StudentRun(undisturbed.exit())));
    for (ExtraTicks.Opening opening : sample(undisturbed.openings())) {
      StudentRun run = new StudentRun(run(ticks, opening.step()).exit());
      if (allowed.size() == 1 && !isAlike(run, allowed.get(0))) {
        allowed.add(new StudentRun(run(ticks + 1, ExtraTicks.NOWHERE).exit()));
        allowed.add(new StudentRun(run(ticks, ExtraTicks.AFTER).exit()));
      }
      // A scheduler that breaks down anyway has a bug that blocking the signal would not cure.
      if (allowed.stream().anyMatch(Breakdown::happened)) {
        break;
      } else if (allowed.stream().noneMatch(other -> isAlike(run, other))) {
        return Optional.of(remark(opening, ticks, run, allowed));
      }
    }
    return Optional.empty();
  }

  private ExtraTicks.Outcome run(int before, int step) throws InterruptedException {
    return project.run(probe, new ExtraTicks(function, before, step));
  }

  /** One step on each of a few lines, in the order of the run. */
  private static List<ExtraTicks.Opening> sample(List<ExtraTicks.Opening> openings) {
    List<ExtraTicks.Opening> shuffled = new ArrayList<>(openings);
    Collections.shuffle(shuffled, new Random(SEED));
    Map<SourceLine, ExtraTicks.Opening> byLine = new LinkedHashMap<>();
    shuffled.forEach(opening -> byLine.putIfAbsent(opening.line(), opening));
    // The lines are shuffled again, so that a long loop is no likelier than any other line.
    List<ExtraTicks.Opening> lines = new ArrayList<>(byLine.values());
    lines.sort(Comparator.comparingInt(ExtraTicks.Opening::step).reversed());
    // The last lines are always tried, since a call changes its queues just before it switches.
    Collections.shuffle(
        lines.subList(Math.min(LAST_LINES, lines.size()), lines.size()), new Random(SEED));
    return lines.stream()
        .limit(MOST_LINES)
        .sorted(Comparator.comparingInt(ExtraTicks.Opening::step))
        .toList();
  }

  private static boolean isAlike(StudentRun one, StudentRun other) {
    int marks = one.trace().marks().size();
    return one.ending() == other.ending()
        && marks == other.trace().marks().size()
        && marks == one.trace().agreement(other.trace());
  }

  private Remark remark(
      ExtraTicks.Opening opening, int ticks, StudentRun run, List<StudentRun> allowed) {
    return new Remark(
        "When "
            + (ticks > 0 ? "the tick that ends a quantum" : "a tick")
            + " came at this line, during "
            + function
            + ", "
            + effect(run, allowed)
            + " (probe: "
            + probe.name()
            + "). Block SIGALRM with sigprocmask during this call and in your dispatcher, and"
            + " unblock it when a thread goes on.",
        opening.line(),
        probe.name(),
        new ExtraTicks(function, ticks, opening.step()),
        opening.time());
  }

  private static String effect(StudentRun run, List<StudentRun> allowed) {
    if (Breakdown.happened(run)) {
      return "yours "
          + Breakdown.label(run)
          + requireNonNull(run.inspection()).moments().stream()
              .filter(moment -> moment.kind() == Moment.Kind.END)
              .map(moment -> " at " + moment.line())
              .findFirst()
              .orElse("");
    }
    ProbeTrace yours = run.trace();
    ProbeTrace right =
        allowed.stream()
            .map(StudentRun::trace)
            .max(Comparator.comparingInt(yours::agreement))
            .orElseThrow();
    int agreed = yours.agreement(right);
    if (agreed < yours.marks().size()) {
      return "the schedule went wrong: "
          + yours.marks().get(agreed).quoted()
          + (agreed < right.marks().size()
              ? " came in place of " + right.marks().get(agreed).quoted()
              : " came too");
    }
    return agreed < right.marks().size()
        ? "the schedule went wrong: " + right.marks().get(agreed).quoted() + " never came"
        : "the schedule went wrong after its last mark";
  }
}
