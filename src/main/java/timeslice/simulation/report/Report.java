package timeslice.simulation.report;

import java.util.List;
import timeslice.kernel.thread.Limits;
import timeslice.simulation.Simulation;
import timeslice.text.Words;

/** The course's report: a snapshot of the threads that have not been released. */
public record Report(long time, List<ThreadRow> rows) {
  private static final List<String> COLUMNS =
      List.of("TID", "Name", "State", "B_Priority", "C_Priority", "Q_Time", "W_Time");

  public static Report of(Simulation simulation) {
    List<ThreadRow> rows = ThreadRow.all(simulation);
    rows.removeIf(row -> row.released() != Limits.NEVER);
    return new Report(simulation.now(), rows);
  }

  public String heading() {
    return "Report at " + Words.ms(time);
  }

  public Table table() {
    Table table = new Table(COLUMNS);
    for (ThreadRow row : rows) {
      table.add(
          row.tid(),
          row.name(),
          row.state().name(),
          row.basePriority(),
          row.currentPriority(),
          Table.time(row.queueingTime()),
          Table.time(row.waitingTime()));
    }
    return table;
  }

  /** As the terminal shows it. */
  public String text() {
    return heading() + "\n" + table().text();
  }
}
