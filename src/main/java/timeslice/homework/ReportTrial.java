package timeslice.homework;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import timeslice.homework.probe.Probe;
import timeslice.homework.trace.KernelRun;
import timeslice.homework.trace.Mark;
import timeslice.homework.trace.PrintedReport;
import timeslice.homework.trace.StudentRun;
import timeslice.kernel.thread.Limits;
import timeslice.kernel.thread.State;
import timeslice.simulation.report.ThreadRow;
import timeslice.text.Time;
import timeslice.text.Words;

/** Judges the report that a probe asked for, once its marks have been found right. */
final class ReportTrial {
  /** What is wrong in one thread's row: a sentence, and a few words for each schedule. */
  private record Fault(String thread, String sentence, String got, String due) {}

  private final Probe probe;
  private final StudentRun run;
  private final List<KernelRun> answers;
  private final KernelRun closest;
  private final PrintedReport report;

  /** Whether the report was printed only at the next tick. */
  private final boolean late;

  ReportTrial(Probe probe, StudentRun run, List<KernelRun> answers, KernelRun closest) {
    this.probe = probe;
    this.run = run;
    this.answers = answers;
    this.closest = closest;
    PrintedReport atOnce = new PrintedReport(run.report().isEmpty() ? "" : run.report().get(0));
    late = atOnce.rows().isEmpty();
    report = late ? new PrintedReport(String.join("", run.report())) : atOnce;
  }

  ProbeResult finding() {
    String unreadable = unreadable();
    if (unreadable != null) {
      return ProbeResult.skipped(probe, "The report cannot be read: " + unreadable + ".");
    }
    // The report is right if one allowed choice explains it all. Otherwise use the closest choice.
    KernelRun best = closest;
    for (KernelRun answer : answers) {
      if (faults(answer).size() < faults(best).size()) {
        best = answer;
      }
    }
    List<Fault> faults = faults(best);
    if (faults.isEmpty()) {
      String missing = missingRow(best);
      return missing == null
          ? ProbeResult.pass(probe)
          : ProbeResult.skipped(
              probe, "The report cannot be read: it has no row for " + missing + ".");
    }
    Fault first = faults.get(0);
    long others = faults.stream().map(Fault::thread).distinct().count() - 1;
    List<Mark> marks = run.trace().marks();
    long pressed = marks.get(marks.size() - 1).time() - (late ? 1 : 2) * Limits.TICK_TIME;
    return ProbeResult.departs(
        probe,
        first.sentence()
            + (others == 0
                ? ""
                : " "
                    + Words.count(others, "more row")
                    + (others == 1 ? " is" : " are")
                    + " wrong."),
        new Difference(
            run.trace(),
            new Difference.Point(pressed, "Ctrl+Z: " + first.got()),
            best.trace(),
            new Difference.Point(best.report(late).time(), "Ctrl+Z: " + first.due()),
            best.why(first.thread())));
  }

  /** A thread that was not judged, since it has no row. */
  private @Nullable String missingRow(KernelRun answer) {
    return living(answer.report(late))
        .map(ThreadRow::name)
        .filter(name -> report.row(name) == null)
        .filter(name -> probe.subject() != Probe.Subject.TIDS || run.tid(name) != null)
        .filter(name -> probe.subject() != Probe.Subject.RELEASES)
        .findFirst()
        .orElse(null);
  }

  /** A report may leave the others out. */
  private static Stream<ThreadRow> living(KernelRun.Snapshot right) {
    return right.rows().stream().filter(row -> row.state() != State.TERMINATED);
  }

  private @Nullable String unreadable() {
    if (report.rows().isEmpty()) {
      return String.join("", run.report()).isBlank()
          ? "nothing was printed at Ctrl+Z"
          : "no line has a thread's name, its state as a word, and its times";
    }
    return switch (probe.subject()) {
      case STATES ->
          living(closest.report(late))
              .map(ThreadRow::name)
              .filter(name -> report.row(name) == null && report.mentions(name))
              .map(name -> "no line has the name " + name + ", one state as a word, and its times")
              .findFirst()
              .orElse(null);
      case PRIORITIES ->
          report.rows().stream().anyMatch(row -> row.priorities().isEmpty())
              ? "a row does not have two priorities, each H, M or L"
              : null;
      case TOTALS ->
          report.rows().stream().anyMatch(row -> row.times().isEmpty())
              ? "a row's numbers are not just a TID and two times in ms"
              : null;
      case TIDS ->
          report.rows().stream()
                  .anyMatch(row -> row.tid() == null && !showsItsTid(row, row.first()))
              ? "no heading says which number is the TID"
              : null;
      default -> null;
    };
  }

  /** If the headings do not name the columns of a pair, either order passes. */
  private List<Fault> faults(KernelRun answer) {
    List<Fault> faults = faults(answer.report(late), 0);
    boolean named =
        probe.subject() == Probe.Subject.TOTALS ? report.namesTimes() : report.namesPriorities();
    return !named && faults(answer.report(late), 1).isEmpty() ? List.of() : faults;
  }

  /** Takes the column with this index, 0 or 1, for the first of its pair. */
  private List<Fault> faults(KernelRun.Snapshot right, int first) {
    List<Fault> faults = new ArrayList<>();
    for (ThreadRow due : right.rows()) {
      PrintedReport.Row row = report.row(due.name());
      // Only the probe of the states reports a missing row.
      if (probe.subject() == Probe.Subject.STATES) {
        if (due.state() != State.TERMINATED) {
          state(row, due, faults);
        }
      } else if (row != null) {
        switch (probe.subject()) {
          case PRIORITIES ->
              priorities(row, due, right.unpromoted().get(due.name()), first, faults);
          case TOTALS -> {
            time(due.name(), "queueing time", row.times().get(first), due.queueingTime(), faults);
            time(due.name(), "waiting time", row.times().get(1 - first), due.waitingTime(), faults);
          }
          case TIDS -> tid(row, faults);
          default -> release(row, due, faults);
        }
      }
    }
    return faults;
  }

  private static void priorities(
      PrintedReport.Row row,
      ThreadRow due,
      @Nullable String unpromoted,
      int first,
      List<Fault> faults) {
    expect(due.name(), "base priority", row.priorities().get(first), due.basePriority(), faults);
    String current = row.priorities().get(1 - first);
    // A promotion may come at the wait or at the wake.
    if (due.state() != State.WAITING || !current.equals(unpromoted)) {
      expect(due.name(), "current priority", current, due.currentPriority(), faults);
    }
  }

  private boolean showsItsTid(PrintedReport.Row row, String number) {
    Long returned = run.tid(row.name());
    return returned == null
        || new BigDecimal(number.replace(",", "")).compareTo(BigDecimal.valueOf(returned)) == 0;
  }

  private void tid(PrintedReport.Row row, List<Fault> faults) {
    String name = row.name();
    if (row.tid() != null && !showsItsTid(row, row.tid())) {
      faults.add(
          new Fault(
              name,
              "Your OS2021_ThreadCreate returned "
                  + run.tid(name)
                  + " for "
                  + name
                  + ", but your report gives its TID as "
                  + row.tid()
                  + ".",
              name + "'s TID is " + row.tid(),
              name + "'s TID is the one returned"));
    }
  }

  private static void release(PrintedReport.Row row, ThreadRow due, List<Fault> faults) {
    String name = due.name();
    if (due.released() != Limits.NEVER) {
      faults.add(
          new Fault(
              name,
              "Your report still lists " + name + ", as " + row.state() + ".",
              name + " is listed",
              name + " is gone"));
    }
  }

  private void state(PrintedReport.@Nullable Row row, ThreadRow due, List<Fault> faults) {
    String name = due.name();
    if (row == null) {
      faults.add(
          new Fault(
              name,
              "Your report has no row for " + name + ", which is " + due.state() + ".",
              "no row for " + name,
              name + " is " + due.state()));
      return;
    }
    expect(name, "state", row.state().name(), due.state().name(), faults);
    for (PrintedReport.Row other : report.rows()) {
      if (row.tid() != null && row.tid().equals(other.tid()) && !name.equals(other.name())) {
        String both = name + " and " + other.name();
        faults.add(
            new Fault(
                name,
                "Your report gives both " + both + " the TID " + row.tid() + ".",
                "one TID for " + both,
                "a TID for each"));
      }
    }
  }

  private static void time(String thread, String column, double got, long due, List<Fault> faults) {
    long ms = KernelRun.onTick(due) / Time.MS;
    if (Math.abs(got - (double) ms) > Limits.TICK) {
      expect(thread, column, Words.decimal(got), Words.count(ms), faults);
    }
  }

  private static void expect(
      String thread, String column, String got, String due, List<Fault> faults) {
    if (!got.equals(due)) {
      String cell = thread + "'s " + column;
      faults.add(
          new Fault(
              thread,
              "Your report gives " + cell + " as " + got + ", where it should be " + due + ".",
              cell + " is " + got,
              cell + " is " + due));
    }
  }
}
