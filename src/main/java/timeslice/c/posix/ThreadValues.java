package timeslice.c.posix;

import java.util.List;
import org.jspecify.annotations.Nullable;
import timeslice.c.machine.Location;
import timeslice.c.machine.Value;
import timeslice.c.type.Type;

/** Words for the values of the pthread types: a handle's thread, and a lock's holder. */
public record ThreadValues(UnixProcess process) implements Value.Describer {
  private static final List<String> LOCKS =
      List.of("pthread_mutex_t", "pthread_rwlock_t", "pthread_spinlock_t");

  @Override
  public @Nullable String describe(Value value) {
    Type type = value.cType();
    if (type.isWrittenAs("pthread_t")) {
      Pthread thread = process.thread(value.bits());
      return thread != null ? thread.id().name() : value.bits() == 0 ? "no thread" : null;
    }
    // A lock that has not been used yet has no object.
    SyncObject sync =
        value.location() instanceof Location.Bytes ? process.syncs.at(value.address()) : null;
    List<String> waiters =
        sync == null
            ? List.of()
            : sync.queue.threads().stream().map(waiter -> waiter.id().name()).toList();
    String waiting = String.join(", ", waiters) + (waiters.size() == 1 ? " waits" : " wait");
    String andWaiting = waiters.isEmpty() ? "" : "; " + waiting;
    if (LOCKS.stream().anyMatch(type::isWrittenAs)) {
      List<String> holders =
          sync == null
              ? List.of()
              : sync.holders().stream().map(holder -> holder.id().name()).toList();
      return (holders.isEmpty() ? "unlocked" : "held by " + String.join(", ", holders))
          + andWaiting;
    } else if (type.isWrittenAs("sem_t")) {
      return sync == null ? "not initialised" : sync.value() + andWaiting;
    } else if (type.isWrittenAs("pthread_cond_t") || type.isWrittenAs("pthread_barrier_t")) {
      return waiters.isEmpty() ? "no waiter" : waiting;
    }
    return null;
  }
}
