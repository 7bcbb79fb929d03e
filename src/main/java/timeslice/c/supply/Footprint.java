package timeslice.c.supply;

/**
 * What a supplied function shares with other threads, apart from the memory that it reads and
 * writes. The search tries two calls in both orders only if their footprints conflict, so a
 * footprint that says too little gives a false proof.
 */
public enum Footprint {
  /** The function shares only memory, whose accesses are always seen. */
  MEMORY,
  /** Like MEMORY, and a story describes the call as a plain read or write. */
  ATOMIC,
  /** The console, the files and the names of semaphores. */
  STREAMS,
  RANDOM_NUMBERS,
  /** The function shares nothing, but a switch after it is not a preemption. */
  YIELDS,

  // These are about the lock, semaphore or condition that the first argument points to.
  TAKES_LOCK,
  TAKES_SEMAPHORE,
  SHARES_LOCK,
  TRIES_LOCK,
  GIVES_LOCK,
  READS_LOCK,
  CHANGES_LOCK,
  BEGINS_ONCE,
  AWAITS_BARRIER,
  /** The function also unlocks, and later locks, the mutex that the second argument points to. */
  AWAITS_CONDITION,
  SIGNALS_CONDITION,

  CREATES_THREAD,
  // These are about the thread that the first argument names.
  CANCELS_THREAD,
  DETACHES_THREAD,
  JOINS_THREAD,

  /** The result depends on whether the caller has been cancelled. */
  CANCEL_STATE,
  CHANGES_KEYS,
  READS_KEYS,
  SETS_OWN_KEY,
  EXIT_HANDLERS,
  PRIORITIES,

  /**
   * It saves, makes or switches a context. What another thread could notice of that is in memory.
   */
  CONTEXTS,
  /**
   * It starts a timer or sends a signal. A program that can do so is searched with no reduction.
   */
  SENDS_SIGNALS,
  /** It waits for signals, or asks about signals or timers. */
  READS_SIGNALS,
  /**
   * It takes no step of its own. The function in supplied.c that calls it makes the shared access.
   */
  PART_OF_CALLER,
  /** It takes no step either, and only gives the address of the thread's signal mask. */
  OWN_MASK,

  /** The function calls the course's kernel. Only a library does, and it is never searched. */
  COURSE_KERNEL;

  public boolean takesNoStep() {
    return this == PART_OF_CALLER || this == OWN_MASK;
  }
}
