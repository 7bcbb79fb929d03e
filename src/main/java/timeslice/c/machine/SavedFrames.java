package timeslice.c.machine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import timeslice.c.type.Address;

/**
 * The frames that saved contexts refer to, by number. A context holds only that number, so a
 * program may copy it freely. A frame that has returned keeps its locals for a while, because real
 * programs do jump into such frames.
 */
public final class SavedFrames {
  /** The latest returned frames are kept, up to both of these bounds. */
  private static final int MOST_RETURNED = 1000;

  private static final long MOST_BYTES = 16 << 20;

  private final Memory memory;
  private final Map<Long, Frame> byNumber = new HashMap<>();
  private List<Frame> returned = new ArrayList<>();
  private long lastNumber;

  /** The bytes of the frames that have returned since the last sweep. */
  private long newBytes;

  private int survivors;

  public SavedFrames(Memory memory) {
    this.memory = memory;
  }

  /** Returns the frame's number, which the caller is to store at this address. */
  public long save(Frame frame, long address) {
    for (Frame each = frame; each != null && each.keeper == null; each = each.caller) {
      each.keeper = this;
      if (each.caller != null) {
        each.callerTemporaries = each.caller.temporaries();
      }
    }
    frame.temporariesAt = frame.temporariesAt == null ? new HashMap<>(2) : frame.temporariesAt;
    frame.temporariesAt.put(frame.pc, frame.temporaries());
    if (frame.number == 0) {
      frame.number = ++lastNumber;
      byNumber.put(frame.number, frame);
    }
    frame.savedAt = address;
    return frame.number;
  }

  /** Returns null if the frame, or one of its callers, returned too long ago. */
  public @Nullable Frame find(long number) {
    Frame frame = byNumber.get(number);
    for (Frame each = frame; each != null && each.returned; each = each.caller) {
      if (each.keeper == null) {
        return null;
      }
    }
    return frame;
  }

  void onReturn(Frame frame) {
    returned.add(frame);
    newBytes += frame.function.bytes();
    if (returned.size() > 2 * survivors + MOST_RETURNED || newBytes > MOST_BYTES) {
      sweep();
    }
  }

  /**
   * Keeps the latest frames, and those that the context in which they were last saved still names.
   */
  private void sweep() {
    Set<Frame> kept = new LinkedHashSet<>();
    long bytes = 0;
    for (int i = returned.size() - 1; i >= 0; i--) {
      Frame frame = returned.get(i);
      bytes += frame.function.bytes();
      if ((returned.size() - i <= MOST_RETURNED && bytes <= MOST_BYTES) || isStillNamed(frame)) {
        for (Frame each = frame; each != null && each.returned && kept.add(each); ) {
          each = each.caller;
        }
      }
    }
    for (Frame frame : returned) {
      if (frame.returned && frame.keeper != null && !kept.contains(frame)) {
        forget(frame);
      }
    }
    returned = new ArrayList<>(kept);
    Collections.reverse(returned);
    survivors = returned.size();
    newBytes = 0;
  }

  private boolean isStillNamed(Frame frame) {
    Block block = memory.find(frame.savedAt);
    int offset = Address.offset(frame.savedAt);
    return block != null
        && offset >= 0
        && offset + Long.BYTES <= block.room
        && block.get(offset, Long.BYTES) == frame.number;
  }

  private void forget(Frame frame) {
    frame.keeper = null;
    byNumber.remove(frame.number);
    for (Block block : frame.blocks()) {
      memory.revive(block);
      memory.free(block);
    }
  }
}
