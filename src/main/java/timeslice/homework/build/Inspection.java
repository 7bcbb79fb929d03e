package timeslice.homework.build;

import java.util.List;
import timeslice.simulation.Setup;

/**
 * What only the machine can see of a probe's run.
 *
 * @param setup runs the probe again, step for step
 * @param fault what crashed the program; empty if nothing did
 * @param memory the memory errors after which it went on
 */
public record Inspection(Setup setup, List<Moment> moments, String fault, List<Remark> memory) {}
