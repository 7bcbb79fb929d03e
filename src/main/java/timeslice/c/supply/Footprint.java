package timeslice.c.supply;

/**
 * What a supplied function shares with other threads, apart from the memory that it reads and
 * writes. The search tries two calls in both orders only if their footprints meet, so a footprint
 * that says too little gives a false proof.
 */
public enum Footprint {
  /** It shares nothing but memory, whose accesses are always seen. */
  MEMORY,
  /** The same, and a story tells it as a plain read or write. */
  ATOMIC,
  /** The console, the files and the names of semaphores. */
  STREAMS,
  RANDOM_NUMBERS,
  /** It shares nothing, but a switch after it is no preemption. */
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
  /** It also gives up, and later takes, the mutex that the second argument points to. */
  AWAITS_CONDITION,
  SIGNALS_CONDITION,

  CREATES_THREAD,
  // These are about the thread that the first argument names.
  CANCELS_THREAD,
  DETACHES_THREAD,
  JOINS_THREAD,

  /** It depends on whether the caller has been cancelled. */
  CANCEL_STATE,
  CHANGES_KEYS,
  READS_KEYS,
  SETS_OWN_KEY,
  EXIT_HANDLERS,
  PRIORITIES,

  /** It calls the course's kernel. Only a library can do that, and a library is never searched. */
  COURSE_KERNEL
}
