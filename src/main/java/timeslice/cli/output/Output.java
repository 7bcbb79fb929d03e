package timeslice.cli.output;

import timeslice.simulation.report.Report;

/** One format of a run's results. */
public interface Output {
  /** Takes a report that the user asked for during the run. */
  void report(Report report);

  /** Prints the results at the end of the run. */
  void finish();
}
