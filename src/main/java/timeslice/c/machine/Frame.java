package timeslice.c.machine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import timeslice.c.code.Function;
import timeslice.c.code.Image;
import timeslice.c.lex.Token;

/** One call of a function: all that a context switch has to save of the call. */
public final class Frame {
  /** Stands for "no instruction": the host made the call, or the frame has not run yet. */
  static final int NONE = -1;

  private static final long[] NO_VALUES = {};

  public final Function function;
  public final @Nullable Frame caller;
  public final int depth;

  public final StackSpace space;

  /** The name of the signal, if this is the frame of its handler. */
  public @Nullable String signal;

  /** How many signal handlers are among this frame and its callers. */
  public int handlers;

  /**
   * What is done after its return, if no instruction called it. Null means that the thread decides.
   */
  public @Nullable Runnable afterReturn;

  /** A low estimate of what this frame and its callers would take of a real stack. */
  long realBytes;

  /** Where the caller goes on. A jump can move the caller elsewhere while this frame is saved. */
  final int returnPc;

  /** Not null while a saved context can lead to this frame. It uses the next fields. */
  @Nullable SavedFrames keeper;

  long number;
  long savedAt;

  /** The intermediate values at each saved place, such as the address of x in x = setjmp(b). */
  @Nullable Map<Integer, long[]> temporariesAt;

  /** The caller's intermediate values, in case this call returns a second time. */
  long[] callerTemporaries = NO_VALUES;

  boolean returned;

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

  Frame(Function function, @Nullable Frame caller, StackSpace space, int resultSlot) {
    this.space = space;
    handlers = caller == null ? 0 : caller.handlers;
    realBytes = caller == null ? 0 : caller.realBytes;
    returnPc = caller == null ? NONE : caller.pc;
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

  long[] temporaries() {
    return Arrays.copyOfRange(slots, function.firstTemporary, slots.length);
  }

  void restore(long[] temporaries) {
    System.arraycopy(temporaries, 0, slots, function.firstTemporary, temporaries.length);
  }

  public boolean hasReturned() {
    return returned;
  }

  List<Block> blocks() {
    return blocks == null ? List.of() : blocks;
  }

  void own(Block block) {
    if (blocks == null) {
      blocks = new ArrayList<>();
    }
    blocks.add(block);
  }
}
