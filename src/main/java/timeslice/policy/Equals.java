package timeslice.policy;

import timeslice.kernel.Task;
import timeslice.kernel.Tcb;
import timeslice.setting.Key;

/** The tie rule: which thread is first among those whose keys are equal. */
enum Equals {
  LONGEST_READY("became ready first", "the thread that became READY first"),
  EARLIEST_ARRIVAL(
      "is first by the tie rule \"earliest arrival\"",
      "the thread that arrived first, and then the one listed first,"),
  LOWEST_TID("is first by the tie rule \"lowest tid\"", "the thread that is listed first");

  /** The words that follow "it ties with another, and". */
  final String clause;

  final String winner;

  Equals(String clause, String winner) {
    this.clause = clause;
    this.winner = winner;
  }

  static Equals of(Settings settings) {
    return settings.is(Key.EQUALS, "earliest arrival")
        ? EARLIEST_ARRIVAL
        : settings.is(Key.EQUALS, "lowest tid") ? LOWEST_TID : LONGEST_READY;
  }

  /** Lower is first. If this is equal too, the TID decides. */
  long order(Tcb thread) {
    Task task = thread.task();
    return switch (this) {
      case LONGEST_READY -> thread.turn();
      case EARLIEST_ARRIVAL -> task == null ? thread.arrival() : task.release();
      case LOWEST_TID -> 0;
    };
  }
}
