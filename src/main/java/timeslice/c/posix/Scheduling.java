package timeslice.c.posix;

import java.util.ArrayList;
import java.util.List;
import timeslice.kernel.event.Reason;

/** A thread's POSIX policy and priority, and what it inherits through the mutexes that it holds. */
public final class Scheduling {
  public static final int OTHER = 0;
  static final int FIFO = 1;
  public static final int ROUND_ROBIN = 2;
  public static final int HIGHEST = 99;

  /** The mutexes that the thread holds and that use priority inheritance. */
  public final List<SyncObject> inheriting = new ArrayList<>();

  public int policy;
  public int priority;

  private final Pthread thread;
  private int effective;

  Scheduling(Pthread thread) {
    this.thread = thread;
  }

  public static boolean isValid(int policy, int priority) {
    return policy == OTHER
        ? priority == 0
        : (policy == FIFO || policy == ROUND_ROBIN) && priority >= 1 && priority <= HIGHEST;
  }

  public void set(int newPolicy, int newPriority) {
    boolean changesQuantum = (policy == FIFO) != (newPolicy == FIFO);
    policy = newPolicy;
    priority = newPriority;
    update();
    if (changesQuantum && goesByRank() && !thread.hasEnded()) {
      thread.process.kernel().setFirstInFirstOut(thread.tcb(), policy == FIFO);
    }
  }

  private boolean goesByRank() {
    return thread.process.environment.ranking().sign() != 0;
  }

  /** Recomputes the thread's priority, and then that of each holder along its chain of waits. */
  public void update() {
    Pthread next = thread;
    while (next != null && next.scheduling.change()) {
      SyncObject awaited = next.waiter.awaited;
      next = awaited != null && awaited.isMutex() ? awaited.holder : null;
    }
  }

  private boolean change() {
    int best = priority;
    Reason reason = Reason.of("that is its own priority");
    for (SyncObject mutex : inheriting) {
      Pthread first = mutex.firstWaiter();
      if (first != null && first.scheduling.effective > best) {
        best = first.scheduling.effective;
        reason =
            Reason.of("it inherits the priority of {}, which waits for {}", first.id(), mutex.id);
      }
    }
    boolean changes = best != effective;
    effective = best;
    if (changes && goesByRank() && !thread.hasEnded()) {
      UnixProcess process = thread.process;
      process
          .kernel()
          .changeLevel(thread.tcb(), process.environment.ranking().attributes("", best), reason);
    }
    return changes;
  }
}
