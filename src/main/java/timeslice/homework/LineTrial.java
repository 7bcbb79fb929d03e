package timeslice.homework;

import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import timeslice.homework.probe.Probe;
import timeslice.homework.trace.KernelRun;
import timeslice.homework.trace.Mark;
import timeslice.homework.trace.StudentRun;

/**
 * Judges whether a line that the assignment requires was printed between a probe's last two marks.
 * Its wording is free, so any line counts that is of a new kind. The start of the probe brings out
 * the kinds that a scheduler prints anyway, at a tick or a switch.
 */
final class LineTrial {
  private static final Pattern COLOUR = Pattern.compile("\\e\\[[0-9;?]*[A-Za-z]");
  private static final Pattern VALUE =
      Pattern.compile("reclaimer|0x\\p{XDigit}+|-?\\d+|\\b[HML]\\b");
  private static final Pattern F1 = Pattern.compile("(?i)f1(?!\\d)");
  private static final Pattern OTHER_THREAD = Pattern.compile("(?i)\\bf[2-5]\\b|reclaimer");
  private static final Pattern EVENT = Pattern.compile("(?<![\\d.])6(?!\\d)");
  private static final Pattern WAKING = Pattern.compile("(?i)ready|wak|woke|stat");
  private static final Pattern PRIORITY =
      Pattern.compile("\\b[HML]\\b|(?i:prio|level|high|medium|\\blow)");

  private LineTrial() {}

  /** The run's marks must be right. */
  static ProbeResult finding(Probe probe, StudentRun run, KernelRun closest) {
    List<Mark> marks = run.trace().marks();
    int from = marks.size() - 1;
    Set<String> usual =
        lines(run, count -> count < from).map(LineTrial::kind).collect(Collectors.toSet());
    if (lines(run, count -> count == from)
        .anyMatch(line -> tells(probe.subject(), line, !usual.contains(kind(line))))) {
      return ProbeResult.pass(probe);
    }
    Mark before = marks.get(from - 1);
    String what =
        switch (probe.subject()) {
          case WAIT_LINE -> "the wait";
          case WAKE_LINE -> "the wake-up";
          default -> "the new priority";
        };
    return ProbeResult.departs(
        probe,
        "Between "
            + before.quoted()
            + " and "
            + marks.get(from).quoted()
            + ", yours printed no line about "
            + what
            + ".",
        new Difference(
            run.trace(),
            new Difference.Point(before.time(), "no line about " + what),
            closest.trace(),
            new Difference.Point(
                closest.trace().marks().get(from - 1).time(), "a line about " + what),
            closest.why("f1")));
  }

  /** A line of a usual kind counts too if its words tell the news. */
  private static boolean tells(Probe.Subject subject, String line, boolean isNew) {
    boolean namesF1 = F1.matcher(line).find();
    return switch (subject) {
      case WAIT_LINE -> isNew || EVENT.matcher(line).find();
      case WAKE_LINE -> isNew || (namesF1 && WAKING.matcher(line).find());
      default ->
          (namesF1 || !OTHER_THREAD.matcher(line).find())
              && (isNew || PRIORITY.matcher(line).find());
    };
  }

  private static Stream<String> lines(StudentRun run, IntPredicate marksBefore) {
    return run.printed().stream()
        .filter(printed -> marksBefore.test(printed.marks()))
        .flatMap(printed -> COLOUR.matcher(printed.text()).replaceAll("").lines())
        .filter(line -> !line.isBlank());
  }

  /** The line without its names, numbers and priorities. */
  private static String kind(String line) {
    return VALUE.matcher(line).replaceAll("#").replace("f#", "#").replaceAll("\\s+", "");
  }
}
