package timeslice.kernel;

import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** An I/O device. It serves one request at a time, first come, first served. */
public final class Device {
  private final String name;
  final WaitQueue queue = new WaitQueue(Tcb::turn);
  @Nullable Tcb serving;

  Device(String name) {
    this.name = name;
  }

  public String name() {
    return name;
  }

  public @Nullable Tcb serving() {
    return serving;
  }

  public Collection<Tcb> waiters() {
    return queue.threads();
  }
}
