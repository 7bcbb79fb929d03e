package timeslice.ui.model.playback;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import timeslice.kernel.event.Event;
import timeslice.simulation.Simulation;
import timeslice.simulation.debug.ReverseDebugger;
import timeslice.simulation.record.Recording;
import timeslice.simulation.record.Track;

/** Says where the next steps back will need runs. That depends on how the user last moved. */
enum ParkingPlan {
  AFTER_DECISION_BACK(0, 0),
  AFTER_LINE_BACK(0, 2),
  AFTER_OTHER_MOVE(1, 2);

  /** Enough for 50 steps back in a row of either kind. */
  static final int MOST_RUNS = 52;

  /** The memory that all the parked runs together may take. */
  private static final long BYTES = Math.min(128L << 20, Runtime.getRuntime().maxMemory() / 4);

  private static final long BYTES_PER_THREAD = 2048;

  /** A byte of C takes several in Java, since the machine also notes who has touched it. */
  private static final long BYTES_PER_BYTE_OF_C = 4;

  /** The first runs go to this many decisions. */
  private final int firstDecisions;

  /** The next ones go just behind the present: one to search for a line, and one to show it. */
  private final int firstNear;

  ParkingPlan(int firstDecisions, int firstNear) {
    this.firstDecisions = firstDecisions;
    this.firstNear = firstNear;
  }

  /** The times behind the present, the most useful first. A large run gets fewer. */
  List<Long> times(Simulation present, Recording recording) {
    List<Long> decisions = earlierDecisions(present.now(), recording.decisions());
    long gap = ReverseDebugger.firstStretch(present.setup());
    List<Long> near =
        LongStream.iterate(present.now() - gap, time -> time > 0, time -> time - gap)
            .limit(present.setup().hasCode() ? MOST_RUNS : 0)
            .boxed()
            .toList();
    long size =
        BYTES_PER_THREAD * (1 + present.kernel().threads().all().size())
            + BYTES_PER_BYTE_OF_C * present.code().bytesInUse();
    return Stream.of(
            decisions.stream().limit(firstDecisions),
            near.stream().limit(firstNear),
            decisions.stream().skip(firstDecisions),
            near.stream().skip(firstNear))
        .flatMap(times -> times)
        .limit(Math.min(MOST_RUNS, BYTES / size))
        .toList();
  }

  private static List<Long> earlierDecisions(long now, Track<Event> decisions) {
    List<Long> times = new ArrayList<>();
    int count = decisions.countUpTo(now - 1);
    while (count > 0 && decisions.time(count - 1) > 0 && times.size() < MOST_RUNS) {
      long time = decisions.time(count - 1);
      times.add(time);
      count = decisions.countUpTo(time - 1);
    }
    return times;
  }
}
