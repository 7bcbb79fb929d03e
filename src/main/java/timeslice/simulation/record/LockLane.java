package timeslice.simulation.record;

import java.util.ArrayList;
import java.util.List;
import timeslice.kernel.event.SyncId;
import timeslice.kernel.thread.ThreadId;

/** The history of which threads held one of a program's locks. */
public record LockLane(SyncId lock, Track<List<ThreadId>> holders) {
  void change(long time, ThreadId thread, boolean takes) {
    List<ThreadId> now =
        new ArrayList<>(holders.isEmpty() ? List.of() : holders.get(holders.size() - 1));
    now.remove(thread);
    if (takes) {
      now.add(thread);
    }
    holders.append(time, List.copyOf(now));
  }
}
