package timeslice.homework.probe;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import timeslice.kernel.thread.Priority;
import timeslice.text.Text;

/**
 * A few threads that test one rule of the assignment. It holds no answer: the kernel gives that.
 *
 * @param says the rule, as a sentence
 * @param story what its threads do
 * @param needs the earlier probes whose rules it relies on
 * @param code its functions, in C
 */
public record Probe(
    String name,
    String rule,
    String says,
    String story,
    List<Listed> threads,
    Subject subject,
    List<String> needs,
    String code) {

  /** A thread of the scenario. Thread f1 runs Function1, and so on. */
  public record Listed(String name, Priority priority, boolean deferred) {
    String function() {
      return "Function" + name.substring(1);
    }
  }

  /** What is judged, besides the order of the marks. */
  public enum Subject {
    ORDER,
    /** What was asked of setitimer. */
    TIMER,
    /** The time from the first mark to each later one. */
    TIMES,
    /** The report's rows, TIDs and states. */
    STATES,
    /** The report's two priorities. */
    PRIORITIES,
    /** The report's two times. */
    TOTALS,
    /** That the report has no row for a released thread. */
    RELEASES,
    /** That the report shows the TIDs that ThreadCreate returned. */
    TIDS,
    /** Nothing more, but the scenario has the course's keys. */
    KEYS,
    /** That f1's wait for event 6 is printed, between the last two marks. */
    WAIT_LINE,
    /** The same for f1's wake-up. */
    WAKE_LINE,
    /** The same for a change of f1's priority. */
    PRIORITY_LINE
  }

  private static final String FOLDER = "/timeslice/homework/";

  /** All probes, in the order of reporting. Each comes after those that it needs. */
  public static List<Probe> all() {
    return resource("probes/index.txt").lines().map(Probe::read).toList();
  }

  /** Whether a thread works for a set time, which must fit in its quantum. */
  public boolean hasBursts() {
    return code.contains("busy(");
  }

  /** Its code without the comment at the top, which the other fields hold. */
  public String functions() {
    return code.substring(code.indexOf("*/") + 2).strip();
  }

  private static Probe read(String name) {
    String code = resource("probes/" + name + ".c");
    String head = code.substring(0, code.indexOf("*/")).replaceAll("\n \\* {2,}", " ");
    String subject = field(head, "Judges").toUpperCase(Locale.ROOT);
    return new Probe(
        name,
        field(head, "Rule"),
        field(head, "Says"),
        field(head, "Story"),
        Stream.of(field(head, "Threads").split(", ")).map(Probe::listed).toList(),
        subject.isEmpty() ? Subject.ORDER : Subject.valueOf(subject),
        Stream.of(field(head, "Needs").split(" ")).filter(need -> !need.isEmpty()).toList(),
        code);
  }

  private static String field(String head, String key) {
    Matcher field = Pattern.compile(key + ": +(.*)").matcher(head);
    return field.find() ? field.group(1) : "";
  }

  /** As in "f1 H", or "f2 M deferred". */
  private static Listed listed(String text) {
    return new Listed(
        text.substring(0, 2), Priority.valueOf(text.substring(3, 4)), text.endsWith("deferred"));
  }

  static String resource(String name) {
    try (InputStream in = requireNonNull(Probe.class.getResourceAsStream(FOLDER + name), name)) {
      return Text.withNewlines(new String(in.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
