package timeslice.homework;

import java.nio.file.Path;
import java.util.List;
import timeslice.homework.build.BuiltProject;
import timeslice.homework.build.StudentProject;
import timeslice.homework.probe.Probe;

/** The native engine must give the same verdicts, in the same words. */
class NativeVerdictsTest extends VerdictsTest {
  @Override
  BuiltProject build(Path folder, List<Probe> probes) throws Exception {
    Homework.assumeTools();
    return StudentProject.build(folder, probes);
  }
}
