package timeslice.homework.build;

import java.util.List;
import timeslice.homework.probe.Probe;
import timeslice.homework.probe.ScenarioLayout;

/** A student's scheduler, built once with all the probes by either engine. */
public interface BuiltProject extends AutoCloseable {
  /** Several may run at once. */
  Exit run(Probe probe) throws InterruptedException, NotBuilt;

  /** What the student should know about how it was built. */
  List<String> notes();

  ScenarioLayout layout();

  @Override
  default void close() {}
}
