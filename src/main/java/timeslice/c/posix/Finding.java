package timeslice.c.posix;

import java.util.List;
import timeslice.kernel.event.SourceLine;
import timeslice.kernel.event.SyncId;
import timeslice.kernel.thread.ThreadId;

/**
 * Something that has gone wrong in a program.
 *
 * @param places for a race, the earlier access and then the later
 * @param cycle for a deadlock that has one; each link's holder is the next link's waiter
 * @param memoryError whether it is a fault after which a program goes on with --keep-going
 */
public record Finding(
    Kind kind,
    long time,
    ThreadId thread,
    String text,
    List<Place> places,
    List<Link> cycle,
    boolean memoryError) {
  /** What has gone wrong. */
  public enum Kind {
    RACE,
    DEADLOCK,
    ASSERTION,
    FAULT
  }

  /** The line that a thread was at. */
  public record Place(String file, int line, ThreadId thread) {
    Place(SourceLine at, ThreadId thread) {
      this(at.file(), at.line(), thread);
    }
  }

  /** A thread waits at a line, either for something that another thread holds or for its end. */
  public record Link(ThreadId waiter, SourceLine at, SyncId on, ThreadId holder) {}
}
