package timeslice.homework.machine;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import timeslice.homework.build.ExtraTicks;
import timeslice.kernel.event.SourceLine;

/** Decides when the extra ticks of one run are due. */
final class TickInjector {
  private static final int MOST_OPENINGS = 2000;

  private enum Phase {
    BEFORE,
    INSIDE,
    PAST
  }

  final List<ExtraTicks.Opening> openings = new ArrayList<>();
  int quantumLeft;

  private final ExtraTicks plan;
  private Phase phase;
  private @Nullable String caller;
  private boolean preempted;
  private int given;
  private int steps;

  TickInjector(ExtraTicks plan) {
    this.plan = plan;
    phase = plan.function().isEmpty() ? Phase.PAST : Phase.BEFORE;
  }

  /** Whether a tick must come before a thread says this. */
  boolean isDueBefore(String kind, String thread, String text) {
    if (phase != Phase.BEFORE) {
      boolean due = phase == Phase.INSIDE && plan.step() == ExtraTicks.AFTER;
      phase = Phase.PAST;
      return due;
    } else if (caller != null && !caller.equals(thread)) {
      preempted = true;
    } else if (kind.equals("call") && text.startsWith(plan.function())) {
      caller = thread;
      if (given < plan.before()) {
        given++;
        quantumLeft += preempted ? 0 : 1;
        return true;
      }
      phase = Phase.INSIDE;
    }
    return false;
  }

  boolean isInside() {
    return phase == Phase.INSIDE;
  }

  /** Counts a step of the call at which a tick could come. Returns whether it must. */
  boolean isDueAt(SourceLine line, long time) {
    if (++steps <= MOST_OPENINGS) {
      openings.add(new ExtraTicks.Opening(steps, line, time));
    }
    return steps == plan.step();
  }
}
