package timeslice.c.race;

/**
 * One thread's place in the happens-before order. An access is stored as an epoch: a long that
 * packs the thread's time, its number and the instruction. 0 means no access.
 */
public final class ThreadClock {
  /** Threads with a higher number than this are not tracked. */
  public static final int MOST_THREADS = 4000;

  private static final int SITE_BITS = 23;
  private static final int THREAD_BITS = 12;

  final int thread;

  /** The address of the thread's latest read, and the write whose value it read. */
  long lastRead;

  long lastSeen;

  private final VectorClock clock = new VectorClock();
  private int time;

  public ThreadClock(int thread) {
    this.thread = thread;
    tick();
  }

  private void tick() {
    if (thread <= MOST_THREADS) {
      clock.set(thread, ++time);
    }
  }

  /** What the thread has done so far happens before whatever acquires this clock later. */
  public void release(VectorClock into) {
    into.join(clock);
    tick();
  }

  public void acquire(VectorClock from) {
    if (thread <= MOST_THREADS) {
      clock.join(from);
    }
  }

  /** What this thread has done so far happens before all that the other does from now on. */
  public void precede(ThreadClock other) {
    other.acquire(clock);
    tick();
  }

  long epoch(int site) {
    return ((long) time << (THREAD_BITS + SITE_BITS)) | ((long) thread << SITE_BITS) | site;
  }

  boolean isAfter(long epoch) {
    return epoch >>> (THREAD_BITS + SITE_BITS) <= clock.get(threadOf(epoch));
  }

  static int threadOf(long epoch) {
    return (int) (epoch >>> SITE_BITS) & ((1 << THREAD_BITS) - 1);
  }

  static int siteOf(long epoch) {
    return (int) epoch & ((1 << SITE_BITS) - 1);
  }
}
