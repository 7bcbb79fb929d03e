package timeslice.c.posix;

import java.util.List;
import timeslice.kernel.event.SyncId;
import timeslice.kernel.thread.ThreadId;

/**
 * A mutex, semaphore, condition or the like, as it is at one instant.
 *
 * @param value a semaphore's value, a lock's hold count, or how many more threads a barrier needs;
 *     otherwise 0
 * @param waiters in the order that they would be woken
 */
public record SyncView(SyncId id, List<ThreadId> holders, long value, List<ThreadId> waiters) {}
