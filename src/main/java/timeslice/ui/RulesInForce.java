package timeslice.ui;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import timeslice.kernel.Words;
import timeslice.scenario.Settings;

/** The scheduling rules in words, with one scenario's numbers. */
final class RulesInForce {
  private RulesInForce() {}

  /** Sentences under headings. */
  static Map<String, List<String>> of(Settings settings) {
    Map<String, List<String>> rules = new LinkedHashMap<>();
    rules.put(
        "The policy",
        Stream.concat(Stream.of(settings.policy().summary()), policy(settings).stream()).toList());
    rules.put(
        "Ties and gaps",
        List.of(
            "Among equals, the thread that became READY first runs first.",
            "When a thread arrives or wakes just as a quantum ends, the "
                + (settings.expiredFirst() ? "expired" : "arriving")
                + " thread joins the queue first.",
            settings.handover() == 0
                ? "When a thread waits or ends, the next one runs at once."
                : "When a thread waits or ends, the CPU stays empty for a handover of "
                    + Words.ms(settings.handover())
                    + "."));
    rules.put(
        "Threads",
        List.of(
            "C statements take no time. After 1,000 loop turns and calls at one instant, a thread"
                + " holds the CPU until the next multiple of 10 ms.",
            "Setting an event wakes one waiter: the best current priority, and then the longest"
                + " wait. With no waiter, the event is not remembered.",
            "An asynchronous cancel ends a thread at once. A deferred one only marks it, and it"
                + " ends at its next OS2021_TestCancel.",
            settings.reclaimer()
                ? "The reclaimer releases terminated threads whenever it runs."
                : "There is no reclaimer, so terminated threads stay in the report.",
            "Queueing time is the time READY, which textbooks call waiting time. W_Time is the time"
                + " WAITING."));
    return rules;
  }

  private static List<String> policy(Settings settings) {
    String quantum = "A thread runs for at most " + Words.ms(settings.quantum()) + " at a time.";
    return switch (settings.policy()) {
      case FEEDBACK ->
          List.of(
              "The first thread of H runs, else of M, else of L. Their quanta are "
                  + list(settings.quanta())
                  + " ms, and each dispatch gives a full one.",
              "Waiting at the very end of a quantum counts as using it all. A better thread that"
                  + " becomes READY waits for the quantum to end.");
      case MLFQ ->
          List.of(
              "From the top queue down, the slices are "
                  + list(settings.quanta())
                  + " ms, and a thread drops after "
                  + list(settings.allotments())
                  + " of them.",
              settings.stay()
                  ? "A thread that waits gets its slice and allotment back in full."
                  : "A thread that waits keeps only what is left of its slice.",
              "A preempted thread keeps the front of its queue. One back from I/O goes to the "
                  + (settings.ioBump() ? "front." : "back."),
              settings.boost() == 0
                  ? "There is no boost."
                  : "Every "
                      + Words.ms(settings.boost())
                      + ", all threads go back to the top queue.");
      case RR, LOTTERY -> List.of(quantum);
      case STRIDE ->
          List.of(
              quantum,
              "A pass grows by CPU time used / weight. A newcomer starts no lower than the lowest"
                  + " pass.");
      case PRIORITY ->
          List.of(
              settings.preemptive()
                  ? "A strictly lower rank takes the CPU at once."
                  : "A lower rank waits for the CPU to be free.",
              settings.quantum() == 0 ? "There is no quantum." : quantum);
      case HRRN ->
          List.of(
              "The ratio is (time since it became READY + burst) / burst. Nothing is preempted.");
      case SRTF -> List.of("Only a strictly shorter time preempts.");
      case FCFS, SJF -> List.of("There is no quantum, and nothing is preempted.");
    };
  }

  private static String list(List<Long> numbers) {
    return numbers.stream().map(String::valueOf).collect(Collectors.joining(", "));
  }
}
