package timeslice.kernel;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import timeslice.kernel.thread.Limits;
import timeslice.text.Text;

/** All that threads wait for: their arrival, a timer, an event or a device. */
public final class Waits {
  public final WaitQueue arrivals = new WaitQueue(Tcb::due);
  public final WaitQueue timers = new WaitQueue(Tcb::due);
  final List<WaitQueue> events = Stream.generate(WaitQueue::byLevel).limit(Limits.EVENTS).toList();

  private final Map<String, Device> devices = new LinkedHashMap<>();

  Waits() {}

  /** The devices that threads have used so far. */
  public Collection<Device> devices() {
    return Collections.unmodifiableCollection(devices.values());
  }

  /** Finds or creates a device. The case of the name is ignored. */
  Device device(String name) {
    return devices.computeIfAbsent(Text.foldCase(name), key -> new Device(name));
  }

  /** An event's waiters, in the order that it would wake them. */
  public Collection<Tcb> waiters(int event) {
    return events.get(event).threads();
  }

  long nextDue() {
    Tcb next = next();
    return next == null ? Limits.NEVER : next.due;
  }

  @Nullable Tcb takeDue(long now) {
    Tcb next = next();
    if (next == null || next.due > now) {
      return null;
    }
    WaitQueue.leave(next);
    return next;
  }

  /** At the same instant, an arrival comes before a timer. */
  private @Nullable Tcb next() {
    Tcb arrival = arrivals.first();
    Tcb timer = timers.first();
    return arrival == null || (timer != null && timer.due < arrival.due) ? timer : arrival;
  }
}
