package timeslice.explore;

import org.jspecify.annotations.Nullable;
import timeslice.kernel.event.ContextId;
import timeslice.kernel.thread.ThreadId;

/**
 * One line of a story: a turn, or some turns that are left out.
 *
 * @param number the turn's number in the run, from 1; 0 if the line stands for several
 * @param thread who takes the turn, or whom a signal interrupts; null if the number is 0
 * @param time when the turn ends
 */
public record StoryLine(
    int number, String text, @Nullable ThreadId thread, @Nullable ContextId lane, long time) {
  static StoryLine folded(String text) {
    return new StoryLine(0, text, null, null, 0);
  }
}
