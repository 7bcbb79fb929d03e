package timeslice.homework.build;

import java.util.List;
import timeslice.kernel.event.SourceLine;

/**
 * Something that the student's own code did in a run on the machine.
 *
 * @param time on the machine's timeline
 * @param probeTime on the virtual clock, which the marks go by
 * @param marks how many marks came before it
 * @param subject the thread that goes on, the signal that gets a handler, or the printed text
 * @param calls the student's calls, the innermost first; never empty
 */
public record Moment(
    Kind kind, long time, long probeTime, int marks, String subject, List<Site> calls) {
  /** What the code did. */
  public enum Kind {
    /** It gave the CPU to another thread. */
    SWITCH,
    /** It let the same thread go on. */
    RETURN,
    /** It made the context whose return ended the program. */
    MAKE_CONTEXT,
    SET_TIMER,
    SET_HANDLER,
    /** It printed a part of the report. */
    PRINT,
    /** It waited for a tick. */
    WAIT,
    /** The run ended in it. */
    END
  }

  /** A function, and the line that it is at. */
  public record Site(String function, SourceLine line) {}

  public SourceLine line() {
    return calls.get(0).line();
  }
}
