package timeslice.simulation.diagnose;

import java.util.List;
import timeslice.c.posix.Finding;
import timeslice.kernel.Tcb;

/**
 * Something that has gone wrong for a thread, in a sentence or two.
 *
 * @param time when it was found; for the first three kinds, the current instant
 * @param places for a race, the earlier access and then the later; empty for the first three kinds
 * @param cycle for a deadlock that has one; each link's holder is the next link's waiter
 */
public record Diagnosis(
    Kind kind,
    Tcb thread,
    String text,
    long time,
    List<Finding.Place> places,
    List<Finding.Link> cycle) {
  /** What has gone wrong. Only programs have the last four kinds. */
  public enum Kind {
    STUCK,
    CANCEL_NEVER_LANDS,
    STARVING,
    RACE,
    DEADLOCK,
    ASSERTION,
    FAULT
  }
}
