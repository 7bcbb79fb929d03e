package timeslice.kernel.event;

/**
 * Identifies, in an event, something that a program's threads wait for.
 *
 * @param number unique within one run
 * @param name the name of its variable; for a join, the name of the thread
 */
public record SyncId(int number, Kind kind, String name) {
  /** The kinds of object that a thread can wait for. */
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
