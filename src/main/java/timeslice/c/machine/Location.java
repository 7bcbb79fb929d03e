package timeslice.c.machine;

import java.util.List;
import org.jspecify.annotations.Nullable;
import timeslice.c.code.Function;

/** Where a variable is, in a form that finds it again in another run of the same code. */
public sealed interface Location {
  /** A range of memory. */
  record Bytes(long address, long size) implements Location {
    /** From now on, runs {@code written} at each write to any of these bytes. */
    public void watch(Memory memory, Runnable written) {
      memory.watch(new Watchpoint(this, written, memory.watcher()));
    }
  }

  /**
   * A local whose address is never taken, in the call at this depth of the {@link StackSpace} with
   * this id.
   */
  record Slot(int space, int depth, Function.Visible variable) implements Location {
    /** The frame and the value, to compare with an earlier result; empty if out of scope. */
    public List<Object> look(@Nullable Frame top) {
      Frame frame = top;
      while (frame != null && frame.depth > depth) {
        frame = frame.caller;
      }
      return frame != null && frame.depth == depth && variable.isInScopeAt(frame.address())
          ? List.of(frame, frame.slots[variable.index()])
          : List.of();
    }
  }
}
