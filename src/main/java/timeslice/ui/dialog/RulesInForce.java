package timeslice.ui.dialog;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import timeslice.policy.Settings;
import timeslice.setting.Key;
import timeslice.simulation.Setup;

/** The scheduling rules in words, with one scenario's numbers. */
final class RulesInForce {
  private RulesInForce() {}

  /** Sentences under headings. */
  static Map<String, List<String>> of(Setup setup) {
    Settings settings = setup.settings();
    Map<String, List<String>> rules = new LinkedHashMap<>();
    rules.put("The policy", settings.rules());
    rules.put(
        "Ties and gaps",
        List.of(settings.equalsRule(), settings.tieRule(), settings.handoverRule()));
    List<String> machine = settings.cpuRules();
    if (!machine.isEmpty()) {
      rules.put("CPUs", machine);
    }
    if (setup.isProgram()) {
      rules.put(
          "A program",
          List.of(
              "A thread runs in steps of about a microsecond. Each ends with one access to memory,"
                  + " a call or an iteration of a loop. A switch may come between any two steps.",
              "Memory is sequentially consistent: every thread sees each write at once.",
              "When main returns, the program ends, and every thread with it."));
      return rules;
    }
    rules.put(
        "Jobs",
        List.of(
            "A named device serves one request at a time, in the order of the requests. I/O with no"
                + " device name never waits in a queue.",
            settings.lateRule()));
    rules.put(
        "Times",
        List.of(
            "Queueing time is the time READY, which textbooks call waiting time. W_Time is the time"
                + " WAITING."));
    if (!setup.scenario().hasCThreads()) {
      return rules;
    }
    rules.put(
        "Threads",
        List.of(
            "C statements take no time. After 1,000 loop iterations and calls at one instant, a"
                + " thread holds the CPU until the next multiple of 10 ms.",
            "Setting an event wakes one waiter: the one with the highest current priority, and then"
                + " the one that has waited longest. With no waiter, the event is not remembered.",
            "An asynchronous cancel ends a thread at once. A deferred one only marks it, and it"
                + " ends at its next OS2021_TestCancel.",
            settings.flag(Key.RECLAIMER)
                ? "The reclaimer releases terminated threads whenever it runs."
                : "There is no reclaimer, so terminated threads stay in the report."));
    return rules;
  }
}
