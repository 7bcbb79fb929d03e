package timeslice.homework;

import org.jspecify.annotations.Nullable;
import timeslice.homework.probe.Probe;

/**
 * The verdict of one probe, in words.
 *
 * @param rule the probe's own, unless the run broke a more basic one
 * @param difference null unless it is a departure
 * @param cause an earlier departure that probably explains this one, if there is any
 */
public record ProbeResult(
    Probe probe,
    String rule,
    Verdict verdict,
    String text,
    @Nullable Difference difference,
    @Nullable ProbeResult cause) {

  static ProbeResult pass(Probe probe) {
    return new ProbeResult(probe, probe.rule(), Verdict.PASS, probe.says(), null, null);
  }

  static ProbeResult skipped(Probe probe, String reason) {
    return new ProbeResult(probe, probe.rule(), Verdict.SKIPPED, reason, null, null);
  }

  /** A result that describes the probe, what went wrong, and the rule. */
  static ProbeResult departs(Probe probe, String what, Difference difference) {
    String text = probe.story() + " " + what + " " + probe.says();
    return new ProbeResult(probe, probe.rule(), Verdict.DEPARTS, text, difference, null);
  }

  ProbeResult following(ProbeResult earlier) {
    String lead = "Probably the same cause as \"" + earlier.rule + "\". ";
    return new ProbeResult(probe, rule, verdict, lead + text, difference, earlier);
  }
}
