package timeslice.c.race;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import timeslice.c.code.MemoryOrder;

/** What is known of one atomic variable: its latest accesses, and what a read of it acquires. */
final class AtomicVariable {
  /** Its width in bytes. 0 if it stands for several variables, because memory is short. */
  final int size;

  /** The epoch of each thread's latest read, and of its latest write. */
  final Map<Integer, Long> reads = new TreeMap<>();

  final Map<Integer, Long> writes = new TreeMap<>();

  /** Null unless the program has weak orders. */
  final @Nullable Robustness robustness;

  /** All that was released by the release sequences that the present value belongs to. */
  private VectorClock released = new VectorClock();

  /** The same, by the thread that began the sequence. Only weak orders need this. */
  private final Map<Integer, VectorClock> heads = new TreeMap<>();

  AtomicVariable(int size, boolean weakOrders) {
    this.size = size;
    robustness = weakOrders ? new Robustness() : null;
  }

  void acquire(ThreadClock reader, MemoryOrder order) {
    if (order.acquires()) {
      reader.acquire(released);
    } else {
      reader.acquireAtNextFence(released);
    }
  }

  /** An update continues every release sequence. A store continues only those of its own thread. */
  void release(ThreadClock writer, MemoryOrder order, boolean updates) {
    if (!updates && size > 0) {
      heads.keySet().removeIf(thread -> thread != writer.thread);
      released =
          heads.isEmpty() ? new VectorClock() : requireNonNull(heads.get(writer.thread)).copy();
    }
    VectorClock past = order.releases() ? writer.clock : writer.releasedByFence;
    if (past != null) {
      released.join(past);
      if (robustness != null) {
        heads.computeIfAbsent(writer.thread, thread -> new VectorClock()).join(past);
      }
    }
  }
}
