package timeslice.simulation;

import java.util.concurrent.CancellationException;

/**
 * Hears now and then how far some long work has come, and cancels the work by answering false.
 * Cancelled work returns what it has so far. If a part of its result would be of no use, it throws
 * {@link CancellationException} instead.
 */
@FunctionalInterface
public interface Progress {
  Progress NONE = status -> true;

  /** How far the work has come. Most listeners seldom ask, so it may be worked out on demand. */
  @FunctionalInterface
  interface Status {
    /** From 0 to 1. */
    double fraction();

    /** A few words to show beside the percentage. */
    default String detail() {
      return "done";
    }
  }

  boolean goOn(Status status);

  /** Cancels the work once this much real time has passed. */
  static Progress within(long nanos) {
    long deadline = System.nanoTime() + nanos;
    return status -> System.nanoTime() - deadline < 0;
  }

  /** For work that has no partial result: throws where this listener would answer false. */
  default Progress orThrow() {
    return status -> {
      if (!goOn(status)) {
        throw new CancellationException();
      }
      return true;
    };
  }

  /** For one part of larger work: this listener hears the status of the whole instead. */
  default Progress reporting(Status whole) {
    return part -> goOn(whole);
  }
}
