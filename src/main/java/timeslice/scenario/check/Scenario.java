package timeslice.scenario.check;

import java.util.List;
import timeslice.kernel.thread.Limits;
import timeslice.policy.Settings;

/**
 * A checked scenario: every value is in range, and every default is filled in.
 *
 * @param schedule empty unless the scenario has a program and a Schedule
 */
public record Scenario(
    String title, String notes, Settings settings, List<ThreadSpec> threads, String schedule) {
  public Scenario {
    threads = List.copyOf(threads);
  }

  /** The threads that have a period. */
  public List<ThreadSpec> periodic() {
    return threads.stream().filter(thread -> thread.attributes().isPeriodic()).toList();
  }

  public boolean hasDeadlines() {
    return threads.stream().anyMatch(thread -> thread.attributes().deadline() != Limits.NEVER);
  }

  /** Whether any thread runs a function of the library. */
  public boolean hasCThreads() {
    return threads.stream().anyMatch(thread -> thread.function() != null);
  }
}
