package timeslice.c.posix;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import timeslice.c.machine.Block;
import timeslice.c.machine.Fault;
import timeslice.c.type.Address;
import timeslice.c.type.Type;
import timeslice.kernel.Tcb;
import timeslice.kernel.event.Event;
import timeslice.kernel.event.SyncId;
import timeslice.kernel.thread.Limits;

/** The mutexes, semaphores and the like of one run, by the addresses of their variables. */
public final class SyncTable {
  /**
   * After this many, locks, unlocks and lost signals emit no events, so a long run stays fast and
   * small.
   */
  private static final int MOST_EVENTS = 100_000;

  private static final int BYTES = 400;

  /** The semaphores that {@code sem_open} has made, by name. */
  public final Map<String, Long> named = new HashMap<>();

  /** When locks stopped emitting events; {@link Limits#NEVER} if they have not. */
  private long eventsEnd = Limits.NEVER;

  private final UnixProcess process;
  private final NavigableMap<Long, SyncObject> byAddress = new TreeMap<>();
  private int count;
  private int events;

  SyncTable(UnixProcess process) {
    this.process = process;
  }

  public long eventsEnd() {
    return eventsEnd;
  }

  int nextNumber() {
    return ++count;
  }

  public @Nullable SyncObject find(long address) {
    Pthread thread = process.current;
    if (thread.lastSync == null || thread.lastSync.address != address || address == 0) {
      thread.lastSync = byAddress.get(address);
    }
    return thread.lastSync;
  }

  /** Checks that an object of this size fits at the address, and returns its variable's name. */
  public String nameAt(long address, int size) {
    Block block = process.memory.holding(address, Math.min(size, Integer.BYTES));
    Type type = block.type;
    return block.nameAt(
        Address.offset(address),
        type.isArray() ? Math.min(size, Math.max(1, type.target().size())) : size);
  }

  public <T extends SyncObject> T put(long address, T sync) {
    remove(address);
    if (!process.memory.hasRoomFor(BYTES)) {
      throw Fault.outOfMemory();
    }
    process.memory.charge(BYTES);
    process.memory.blockOrStandIn(address).synchronises = true;
    sync.address = address;
    byAddress.put(address, sync);
    return sync;
  }

  /** If the object is in use, reports that, keeps the object and returns false. */
  public boolean destroy(long address, String action) {
    process.memory.holding(address, 1);
    SyncObject sync = find(address);
    if (sync != null && sync.isInUse()) {
      process.findings.misuse(action + " " + sync.id + ", which is in use");
      return false;
    }
    remove(address);
    return true;
  }

  private void remove(long address) {
    SyncObject sync = byAddress.remove(address);
    if (sync != null) {
      sync.address = 0;
      process.memory.charge(-BYTES);
    }
  }

  void forget(Block block) {
    for (long address :
        List.copyOf(byAddress.subMap(block.address(), block.address() + block.size).keySet())) {
      remove(address);
    }
  }

  private boolean mayTell() {
    if (events == MOST_EVENTS) {
      eventsEnd = process.now();
    }
    return events <= MOST_EVENTS && events++ < MOST_EVENTS;
  }

  public void tell(Event event) {
    if (mayTell()) {
      process.kernel().emit(event);
    }
  }

  /** Returns whether an event was emitted. If so, the unlock must emit one too. */
  public boolean tellLocked(Pthread thread, SyncObject lock, boolean shared) {
    boolean tells = mayTell();
    if (tells) {
      process
          .kernel()
          .emit(new Event.Locked(process.now(), thread.id(), lock.id, shared, thread.line()));
    }
    return tells;
  }

  public void tellUnlocked(Pthread thread, SyncObject lock) {
    process
        .kernel()
        .emit(new Event.Unlocked(process.now(), thread.id(), lock.id, process.current.line()));
  }

  public List<SyncView> views() {
    List<SyncView> views = new ArrayList<>();
    for (SyncObject sync : byAddress.values()) {
      if (sync.id.kind() != SyncId.Kind.ONCE) {
        views.add(
            new SyncView(
                sync.id,
                sync.holders().stream().map(Pthread::id).toList(),
                sync.value(),
                sync.queue.threads().stream().map(Tcb::id).toList()));
      }
    }
    return views;
  }
}
