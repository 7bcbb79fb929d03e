package timeslice.policy;

import org.jspecify.annotations.Nullable;
import timeslice.kernel.Policy;
import timeslice.kernel.Tcb;
import timeslice.kernel.event.Reason;

/** Says which rule decided between two threads that differ only in their places in a queue. */
final class Ties {
  private Ties() {}

  /**
   * Adds the {@code tie} rule to a reason, if that rule put {@code first} before {@code second}.
   */
  static Reason withRule(Reason reason, Tcb first, @Nullable Tcb second) {
    if (second == null || first.since() != second.since()) {
      return reason;
    }
    boolean expiredFirst = first.entry() == Policy.Entry.QUANTUM_END && cameIn(second);
    if (!expiredFirst && !(cameIn(first) && second.entry() == Policy.Entry.QUANTUM_END)) {
      return reason;
    }
    return Reason.of(
        "{}; it joined at the same instant as {}, and the tie rule is \"{}\"",
        reason,
        second.id(),
        expiredFirst ? "expired first" : "arrival first");
  }

  private static boolean cameIn(Tcb thread) {
    return thread.entry() == Policy.Entry.ARRIVAL || thread.entry() == Policy.Entry.TIMER;
  }
}
