package timeslice.homework;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import timeslice.homework.probe.Probe;
import timeslice.homework.trace.ProbeTrace;
import timeslice.homework.trace.StudentRun;
import timeslice.kernel.thread.Limits;

/** Tells once of a handler that lasted for one delivery. The probes run as if it were mended. */
final class LostHandler {
  static final String RULE = "Signals, the handler stays";

  private LostHandler() {}

  /** The first probe that shows it, and that passes apart from it, becomes the departure. */
  static List<ProbeResult> tell(List<ProbeResult> findings, Map<Probe, StudentRun> runs) {
    List<ProbeResult> told = new ArrayList<>(findings);
    for (int i = 0; i < told.size(); i++) {
      Probe probe = told.get(i).probe();
      StudentRun run = runs.get(probe);
      String signal = run == null ? null : run.lostHandler();
      if (run != null && signal != null && told.get(i).verdict() == Verdict.PASS) {
        told.set(i, departure(probe, run.trace(), signal));
        break;
      }
    }
    return told;
  }

  private static ProbeResult departure(Probe probe, ProbeTrace trace, String signal) {
    boolean timer = signal.equals("SIGALRM");
    String text =
        "Your handler for "
            + signal
            + " lasts for one delivery only, so the real program "
            + (timer ? "dies at its second tick" : "is stopped by a second Ctrl+Z")
            + ". With your -std= or your feature macros, such as _XOPEN_SOURCE, signal() has that"
            + " old System V meaning. Use sigaction instead. The other probes were judged as if"
            + " you had.";
    long time = timer ? Math.min(trace.end(), 2 * Limits.TICK_TIME) : trace.end();
    return new ProbeResult(
        probe,
        RULE,
        Verdict.DEPARTS,
        text,
        new Difference(
            trace,
            new Difference.Point(time, "no handler for " + signal),
            trace,
            new Difference.Point(time, "the handler stays"),
            ""),
        null);
  }
}
