package timeslice.simulation;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import timeslice.c.Library;
import timeslice.kernel.Policy;
import timeslice.kernel.Tcb;
import timeslice.kernel.Words;
import timeslice.policy.Fcfs;
import timeslice.policy.Feedback;
import timeslice.policy.FixedPriority;
import timeslice.policy.Hrrn;
import timeslice.policy.Lottery;
import timeslice.policy.Mlfq;
import timeslice.policy.RoundRobin;
import timeslice.policy.Sjf;
import timeslice.policy.Srtf;
import timeslice.policy.Stride;
import timeslice.scenario.Key;
import timeslice.scenario.Scenario;
import timeslice.scenario.Settings;
import timeslice.scenario.ThreadSpec;

/**
 * All that a run depends on.
 *
 * @param library null if the run calls no C function
 */
public record Setup(Scenario scenario, @Nullable Library library) {
  static final String RECLAIM = "ResourceReclaim";

  public Settings settings() {
    return scenario.settings();
  }

  /** Whether the thread's body is a list of bursts. */
  boolean isJob(Tcb thread) {
    List<ThreadSpec> listed = scenario.threads();
    return thread.tid() <= listed.size() && listed.get(thread.tid() - 1).function() == null;
  }

  /** Whether the library has the reclaimer's function, or the built-in one must stand in. */
  public boolean hasOwnReclaimer() {
    return library != null && library.entryFunctions().contains(RECLAIM);
  }

  /** The policy and its main setting, as a chart's title gives them. */
  public String policyTitle() {
    return settings().policy().title() + mainSettings();
  }

  /** What follows a policy's name, such as ", quantum 4 ms". */
  public String mainSettings() {
    Settings settings = settings();
    if (settings.policy().uses(Key.QUANTA)) {
      return settings.quanta().stream()
          .map(String::valueOf)
          .collect(Collectors.joining(", ", ", quanta ", " ms"));
    }
    boolean preemptive = settings.policy().uses(Key.PREEMPTIVE) && settings.preemptive();
    return (preemptive ? ", preemptive" : "")
        + (longestQuantum() == 0 ? "" : ", quantum " + Words.ms(settings.quantum()));
  }

  /** The CPU time that the jobs ask for, before which their run cannot end. */
  double cpuDemand() {
    double demand = 0;
    for (ThreadSpec thread : scenario.threads()) {
      for (int i = 0; i < thread.bursts().size(); i += 2) {
        demand += thread.bursts().get(i).doubleValue();
      }
    }
    return demand;
  }

  /** 0 if the policy has no quantum. */
  long longestQuantum() {
    if (settings().policy().uses(Key.QUANTA)) {
      return Collections.max(settings().quanta());
    }
    return settings().policy().uses(Key.QUANTUM) ? settings().quantum() : 0;
  }

  Policy newPolicy() {
    Settings settings = settings();
    return switch (settings.policy()) {
      case FEEDBACK -> new Feedback(settings.quanta());
      case MLFQ ->
          new Mlfq(
              new Mlfq.Rules(
                  settings.quanta(),
                  settings.allotments(),
                  settings.boost(),
                  settings.stay(),
                  settings.ioBump()));
      case FCFS -> new Fcfs();
      case RR -> new RoundRobin(settings.quantum());
      case SJF -> new Sjf();
      case SRTF -> new Srtf();
      case HRRN -> new Hrrn();
      case PRIORITY -> new FixedPriority(settings.preemptive(), settings.quantum());
      case LOTTERY -> new Lottery(settings.quantum(), settings.seed());
      case STRIDE -> new Stride(settings.quantum());
    };
  }
}
