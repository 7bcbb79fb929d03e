package timeslice.simulation.debug;

import timeslice.c.CodeRun;
import timeslice.kernel.thread.ThreadId;
import timeslice.simulation.Progress;
import timeslice.simulation.Setup;
import timeslice.simulation.Simulation;

/**
 * A place in a run that the clock alone cannot name, since many lines may run in one instant.
 *
 * @param lines how many have been come to in that instant; 0 for its very end
 */
public record Stop(long time, int lines, ThreadId thread) {
  /** A new run, brought here. */
  public Simulation reach(Setup setup, Progress progress) {
    Simulation run = new Simulation(setup);
    long before = lines == 0 ? time : time - 1;
    if (before >= 0) {
      run.runWhileUnfinished(before, progress.orThrow());
    }
    run.code().setBreakpoints(CodeRun.EVERY_LINE);
    for (int i = 0; i < lines; i++) {
      run.runWhileUnfinished(time, progress.orThrow());
    }
    return run;
  }
}
