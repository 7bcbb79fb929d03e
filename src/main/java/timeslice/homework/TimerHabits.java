package timeslice.homework;

import java.util.List;
import org.jspecify.annotations.Nullable;
import timeslice.homework.trace.StudentRun;
import timeslice.kernel.thread.Limits;
import timeslice.text.Time;

/** What a scheduler asked of its timer, at each tick for which a thread was busy. */
final class TimerHabits {
  static final String RULE = "Timer, no signal";
  static final String SAYS = "A timer should send SIGALRM every 10 ms.";

  private static final long SLACK = Time.MS / 2;

  private TimerHabits() {}

  /** The first of two ticks in a row with no signal. One such tick is within the tolerance. */
  static StudentRun.@Nullable Tick firstSilent(List<StudentRun.Tick> ticks) {
    for (int i = 1; i < ticks.size(); i++) {
      if (ticks.get(i - 1).asked() <= 0 && ticks.get(i).asked() <= 0) {
        return ticks.get(i - 1);
      }
    }
    return null;
  }

  /** The first signal may come up to a tick early or late, which does not affect later ones. */
  static StudentRun.@Nullable Tick firstWrong(List<StudentRun.Tick> ticks) {
    for (int i = 0; i < ticks.size(); i++) {
      long asked = ticks.get(i).asked();
      if (asked > 0 && Math.abs(asked - Limits.TICK_TIME) > (i == 0 ? Limits.TICK_TIME : SLACK)) {
        return ticks.get(i);
      }
    }
    return null;
  }

  /** Whether the interval varies, as when the timer is set to a whole quantum. */
  static boolean varies(List<StudentRun.Tick> ticks) {
    return firstWrong(ticks) != null
        && ticks.stream()
                .skip(1)
                .map(StudentRun.Tick::asked)
                .filter(asked -> asked > 0)
                .distinct()
                .count()
            > 1;
  }
}
