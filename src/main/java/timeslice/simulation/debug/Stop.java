package timeslice.simulation.debug;

import timeslice.c.CodeRun;
import timeslice.kernel.thread.ThreadId;
import timeslice.simulation.Progress;
import timeslice.simulation.Simulation;

/**
 * A point in a run. The time alone cannot name it, because many lines may run in one instant.
 *
 * @param lines how many lines have been reached in that instant; 0 for the end of the instant
 */
public record Stop(long time, int lines, ThreadId thread) {
  /** A run that is paused at this point. */
  public Simulation reach(RunSource source, Progress progress) {
    Simulation run = source.runTo(lines == 0 ? time : time - 1, progress);
    run.code().setBreakpoints(CodeRun.EVERY_LINE);
    for (int i = 0; i < lines; i++) {
      run.runWhileUnfinished(time, progress.orThrow());
    }
    return run;
  }
}
