package timeslice.simulation.report;

import java.util.List;
import java.util.stream.Collectors;
import timeslice.scenario.check.ThreadSpec;
import timeslice.simulation.Setup;
import timeslice.text.Words;

/** What a run with periods or deadlines has to report. */
public final class RealTime {
  private RealTime() {}

  /** A row for each of these threads that has a period. */
  public static Table table(List<ThreadRow> threads) {
    Table table = new Table(List.of("TID", "Name", "Jobs_done", "Missed", "Longest_response"));
    for (ThreadRow row : threads) {
      ThreadRow.Jobs jobs = row.jobs();
      if (jobs != null) {
        table.add(
            row.tid(), row.name(), jobs.done(), jobs.missed(), Table.time(jobs.longestResponse()));
      }
    }
    return table;
  }

  /** The periodic threads' demand, beside the rate-monotonic bound; empty if there are none. */
  public static String utilisation(Setup setup) {
    List<ThreadSpec> tasks = setup.scenario().periodic();
    if (tasks.isEmpty()) {
      return "";
    }
    double used = tasks.stream().mapToDouble(RealTime::demand).sum();
    String terms =
        tasks.size() > Statistics.MOST_TERMS
            ? ""
            : tasks.stream().map(RealTime::term).collect(Collectors.joining(" + ", " = ", ""));
    int count = tasks.size();
    double bound = count * (Math.pow(2, 1.0 / count) - 1);
    String which = Words.count(count, "task") + (setup.cpus() > 1 ? " on one CPU" : "");
    return "%s %%%s; the rate-monotonic bound for %s is %s %%"
        .formatted(Words.decimal(100 * used), terms, which, Words.decimal(100 * bound));
  }

  private static double demand(ThreadSpec task) {
    return task.bursts().get(0).doubleValue() / (double) task.attributes().period();
  }

  private static String term(ThreadSpec task) {
    return Words.bare(task.bursts().get(0)) + "/" + Words.bare(task.attributes().period());
  }
}
