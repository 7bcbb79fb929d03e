package timeslice.homework;

import org.jspecify.annotations.Nullable;
import timeslice.homework.probe.Probe;
import timeslice.kernel.event.SourceLine;

/**
 * The verdict of one probe, in words.
 *
 * @param rule the probe's own, unless the run broke a more basic one
 * @param difference null unless it is a departure
 * @param cause an earlier departure that probably explains this one, if there is any
 * @param place the student's line at which it first went wrong; only the machine knows it
 * @param replay null unless it ran on the machine
 */
public record ProbeResult(
    Probe probe,
    String rule,
    Verdict verdict,
    String text,
    @Nullable Difference difference,
    @Nullable ProbeResult cause,
    @Nullable SourceLine place,
    @Nullable ProbeReplay replay) {

  ProbeResult(
      Probe probe,
      String rule,
      Verdict verdict,
      String text,
      @Nullable Difference difference,
      @Nullable ProbeResult cause) {
    this(probe, rule, verdict, text, difference, cause, null, null);
  }

  /** The same result, with more sentences at its end. */
  ProbeResult at(@Nullable SourceLine line, String sentences, ProbeReplay run) {
    return new ProbeResult(probe, rule, verdict, text + sentences, difference, cause, line, run);
  }

  ProbeResult withCause(@Nullable ProbeResult earlier) {
    return new ProbeResult(probe, rule, verdict, text, difference, earlier, place, replay);
  }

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
