package timeslice.ui.model.document;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import timeslice.homework.build.ExtraTicks;
import timeslice.homework.build.NotBuilt;
import timeslice.homework.machine.MachineProject;
import timeslice.homework.probe.LibraryText;
import timeslice.homework.probe.Probe;
import timeslice.simulation.Setup;

/**
 * A probe of the check, which the open project runs instead of its own threads.
 *
 * @param title what the check found
 * @param text the same in full
 * @param checked the texts of the files in which it was found
 */
public record ProbeRun(
    Path folder,
    Probe probe,
    ExtraTicks ticks,
    String title,
    String text,
    Map<Path, String> checked) {
  Setup compile(Map<Path, String> texts) throws NotBuilt {
    return MachineProject.compile(folder, texts, List.of(probe)).replay(probe, ticks);
  }

  /** The text that stands in for the student's library. */
  String library() {
    return LibraryText.forMachine(List.of(probe));
  }
}
