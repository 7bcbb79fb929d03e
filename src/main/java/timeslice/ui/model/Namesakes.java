package timeslice.ui.model;

import java.util.List;
import timeslice.kernel.event.ContextId;
import timeslice.simulation.record.Lane;
import timeslice.simulation.record.Recording;

/** Pairs the contexts of a student's scheduler with the reference's threads, by their names. */
final class Namesakes {
  /** For the contexts that are no threads. These colours are unlike those of the first threads. */
  private static final List<Integer> SPARE_HUES = List.of(7, 9);

  /** For the program's own stack. */
  static final int MAIN_HUE = 10;

  private final ThreadColours colours;
  private List<Lane> threads = List.of();

  Namesakes(ThreadColours colours) {
    this.colours = colours;
  }

  /** Keeps the reference's threads, since the player drops its run when it enters the project. */
  void follow(Recording shown) {
    if (!shown.simulation().isProgram()) {
      threads = shown.lanes();
    }
  }

  /** The second context of a name is the second thread of that name, and so on. */
  int hue(ContextId context, Recording project) {
    long earlier =
        project.contextLanes().made().stream()
            .takeWhile(lane -> !context.equals(lane.context()))
            .filter(lane -> lane.name().equals(context.name()))
            .count();
    return threads.stream()
        .map(Lane::thread)
        .filter(thread -> thread.name().equals(context.name()))
        .limit(earlier + 1)
        .reduce((first, last) -> last)
        .map(colours::of)
        .orElse(SPARE_HUES.get(context.id() % SPARE_HUES.size()));
  }
}
