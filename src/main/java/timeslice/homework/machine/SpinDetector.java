package timeslice.homework.machine;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import timeslice.c.machine.Frame;

/**
 * Finds a loop that has come back to an earlier state and has changed nothing. It goes by steps
 * alone, so a replay finds the same loop wherever it is stopped.
 */
final class SpinDetector {
  private @Nullable Frame frame;
  private int pc;
  private long[] slots = {};
  private int turns;
  private int interval = 1;

  /** Something may have changed. */
  void forget() {
    frame = null;
    interval = 1;
  }

  /** Takes snapshots at doubling intervals, which is Brent's method. */
  boolean repeats(Frame now, int liveSlots) {
    if (now == frame
        && now.pc == pc
        && Arrays.equals(now.slots, 0, liveSlots, slots, 0, slots.length)) {
      return true;
    } else if (frame == null || ++turns >= interval) {
      frame = now;
      pc = now.pc;
      slots = Arrays.copyOf(now.slots, liveSlots);
      turns = 0;
      interval *= 2;
    }
    return false;
  }
}
