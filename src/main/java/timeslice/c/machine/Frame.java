package timeslice.c.machine;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import timeslice.c.code.Function;
import timeslice.c.code.Image;
import timeslice.c.lex.Token;

/** One call of a function: all that a context switch has to save of the call. */
public final class Frame {
  /** Stands for "no instruction": the host made the call, or the frame has not run yet. */
  static final int NONE = -1;

  public final Function function;
  public final @Nullable Frame caller;
  public final int depth;

  /** The memory that this frame and all those under it take. */
  public final long stackBytes;

  /** The variables, and above them the intermediate values. */
  public final long[] slots;

  /** The address of the next instruction. */
  public int pc;

  /** The address of the latest instruction. */
  int at = NONE;

  /** The caller's slot for the result. */
  final int resultSlot;

  /** The function's blocks, followed by any that this call has added. */
  @Nullable List<Block> blocks;

  /** The line of the latest statement. Each turn of a loop resets it to NONE. */
  int arrivedLine = NONE;

  Frame(Function function, @Nullable Frame caller, int resultSlot) {
    this.function = function;
    this.caller = caller;
    this.resultSlot = resultSlot;
    depth = caller == null ? 1 : caller.depth + 1;
    stackBytes = function.bytes() + (caller == null ? 0 : caller.stackBytes);
    slots = function.slots.clone();
    pc = function.entry;
  }

  /** The address of the instruction at which this frame stopped. */
  public int address() {
    return at == NONE ? pc : at;
  }

  /** Where in the source this frame stopped. */
  public Token place(Image image) {
    return at == NONE ? function.start : image.tokenAt(at);
  }

  void own(Block block) {
    if (blocks == null) {
      blocks = new ArrayList<>();
    }
    blocks.add(block);
  }
}
