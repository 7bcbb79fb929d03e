package timeslice.kernel;

import timeslice.kernel.thread.Attributes;
import timeslice.kernel.thread.Limits;

/**
 * The jobs of a thread that has a period or a deadline. A late job never shifts later ones' times.
 */
public final class Task {
  private final Attributes attributes;
  private final long arrival;

  /** The job that the thread works on or waits for, counted from 0. */
  private long job;

  /** The first job whose deadline has been neither met nor missed. */
  private long open;

  private long done;
  private long missed;
  private long longestResponse = Limits.NEVER;

  Task(Attributes attributes, long arrival) {
    this.attributes = attributes;
    this.arrival = arrival;
  }

  /** The release time of the current job. */
  public long release() {
    return releaseOf(job);
  }

  public long deadline() {
    return deadlineOf(job);
  }

  /** The number of the current job, counted from 1. */
  long number() {
    return job + 1;
  }

  long nextDeadline() {
    return deadlineOf(open);
  }

  private long releaseOf(long index) {
    return index == 0
        ? arrival
        : attributes.isPeriodic() ? arrival + index * attributes.period() : Limits.NEVER;
  }

  private long deadlineOf(long index) {
    return releaseOf(index) == Limits.NEVER
        ? Limits.NEVER
        : releaseOf(index) + attributes.deadline();
  }

  /** Returns the number of the job whose deadline has passed. */
  long miss() {
    missed++;
    return ++open;
  }

  void endJob(long now, boolean dropped) {
    if (!dropped) {
      longestResponse = Math.max(done == 0 ? 0 : longestResponse, now - release());
      done++;
    }
    open = Math.max(open, ++job);
  }

  public long done() {
    return done;
  }

  public long missed() {
    return missed;
  }

  /** The longest time from a release to that job's end; {@link Limits#NEVER} until one is done. */
  public long longestResponse() {
    return longestResponse;
  }
}
