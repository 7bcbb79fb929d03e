package timeslice.kernel.event;

/**
 * Names, in an event, something that a program's threads wait for.
 *
 * @param number tells apart those of one run
 * @param name its variable's; for a join, the thread's
 */
public record SyncId(int number, Kind kind, String name) {
  /** What sort of thing it is. */
  public enum Kind {
    MUTEX("mutex"),
    SPIN_LOCK("spin lock"),
    RWLOCK("rwlock"),
    SEMAPHORE("semaphore"),
    CONDITION("condition"),
    BARRIER("barrier"),
    ONCE("pthread_once of"),
    JOIN("end of"),
    POLL("next change of"),
    PAUSE("signal that would end");

    public final String words;

    Kind(String words) {
      this.words = words;
    }
  }

  /** As in "waits for the mutex m". */
  @Override
  public String toString() {
    return "the " + kind.words + " " + name;
  }
}
