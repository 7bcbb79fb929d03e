package timeslice.simulation.debug;

import timeslice.simulation.Progress;
import timeslice.simulation.Simulation;

/** Supplies runs of one setup. It may have a quicker way to a time than to start from 0. */
@FunctionalInterface
public interface RunSource {
  /**
   * A run at the end of this instant, for the caller to keep. For a negative time, the run has not
   * begun.
   *
   * @throws java.util.concurrent.CancellationException if the progress listener answers false
   */
  Simulation runTo(long time, Progress progress);
}
