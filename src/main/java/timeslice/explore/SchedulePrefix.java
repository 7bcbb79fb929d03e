package timeslice.explore;

import java.util.Comparator;
import java.util.List;
import timeslice.setting.Schedule;

/** The start of a schedule that was run, with its complexity and its {@link ScheduleRun#work}. */
record SchedulePrefix(List<Schedule.Turn> turns, int preemptions, int moves, long work) {
  static final Comparator<SchedulePrefix> SIMPLEST_FIRST =
      Comparator.comparingInt(SchedulePrefix::preemptions)
          .thenComparingInt(trail -> trail.turns().size())
          .thenComparingInt(SchedulePrefix::moves);

  boolean isSimplerThan(SchedulePrefix other) {
    return SIMPLEST_FIRST.compare(this, other) < 0;
  }
}
