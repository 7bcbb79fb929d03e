package timeslice.c.machine;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import timeslice.c.code.Function;
import timeslice.c.code.Image;
import timeslice.c.lex.Bounds;
import timeslice.c.type.Address;
import timeslice.c.type.Type;

/** The frames of one thread, and the memory that they and its thread-local variables take. */
public final class CallStack {
  private static final Type BYTES = Type.CHAR.array(Type.UNKNOWN);

  private final Memory memory;
  private final Image image;
  private final int mostCalls;
  private final Map<Integer, Block> threadLocals = new HashMap<>();
  private @Nullable Frame top;

  CallStack(Memory memory, Image image, int mostCalls) {
    this.mostCalls = mostCalls;
    this.memory = memory;
    this.image = image;
  }

  /** Null before the first call, and after the last return. */
  public @Nullable Frame top() {
    return top;
  }

  public int depth() {
    return top == null ? 0 : top.depth;
  }

  /** The innermost frame of the user's own code; null if there is none. */
  public @Nullable Frame topOfSource() {
    Frame frame = top;
    while (frame != null && frame.function.supplied) {
      frame = frame.caller;
    }
    return frame;
  }

  /** Calls a function. Its arguments are {@code count} of the values, starting at {@code first}. */
  Frame push(Function function, long[] values, int first, int count, int resultSlot) {
    Frame frame = new Frame(function, top, resultSlot);
    if (frame.depth > mostCalls) {
      throw new Fault(
          "calls are nested more than "
              + String.format(Locale.ROOT, "%,d", mostCalls)
              + " deep; does the recursion ever stop?");
    } else if (frame.stackBytes > Bounds.SURE_STACK && !memory.hasRoomFor(function.bytes())) {
      throw Fault.outOfMemory();
    }
    memory.charge(function.bytes() - function.blockBytes);
    int[] parameters = function.parameters;
    for (int i = 0; i < Math.min(count, parameters.length); i++) {
      frame.slots[parameters[i]] = values[first + i];
    }
    for (int i = 0; i < function.blocks.size(); i++) {
      Function.Storage variable = function.blocks.get(i);
      frame.own(allocate(frame, variable, (int) variable.type().size()));
    }
    if (function.rest >= 0) {
      passRest(frame, values, first + parameters.length, Math.max(0, count - parameters.length));
    }
    top = frame;
    return frame;
  }

  private Block allocate(Frame frame, Function.Storage variable, int size) {
    Block block =
        memory.allocate(new Block(variable.name(), variable.type(), size, Block.Origin.LOCAL));
    block.written = variable.startsUnwritten() ? new BitSet(0) : null;
    frame.slots[variable.slot()] = block.address();
    return block;
  }

  private void passRest(Frame frame, long[] values, int first, int count) {
    String name = "the arguments of " + frame.function.word;
    Block rest =
        memory.allocate(
            new Block(name, Type.LONG.array(count), count * Long.BYTES, Block.Origin.LOCAL));
    rest.open();
    for (int i = 0; i < count; i++) {
      rest.set(i * Long.BYTES, Long.BYTES, values[first + i]);
    }
    frame.own(rest);
    frame.slots[frame.function.rest] = rest.address();
  }

  /** Replaces one of the frame's blocks with a new block of this size. */
  void resize(Frame frame, int index, long size) {
    Function.Storage variable = frame.function.blocks.get(index);
    List<Block> blocks = requireNonNull(frame.blocks);
    if (size < 0) {
      throw new Fault("the array " + variable.name() + " is given a negative size");
    } else if (!memory.hasRoomFor(Math.max(0, size - blocks.get(index).size))) {
      throw Fault.outOfMemory();
    }
    memory.free(blocks.get(index));
    blocks.set(index, allocate(frame, variable, (int) size));
  }

  /** C's {@code alloca}. */
  public long allocateInFrame(long size) {
    if (size < 0 || !memory.hasRoomFor(size)) {
      throw Fault.outOfMemory();
    }
    Block block =
        memory.allocate(new Block("memory from alloca", BYTES, (int) size, Block.Origin.LOCAL));
    requireNonNull(top).own(block);
    return block.address();
  }

  /** The address of this thread's copy of a thread-local variable. Number 0 is errno. */
  public long threadLocal(int number) {
    Block block = threadLocals.get(number);
    if (block == null) {
      block =
          number == 0
              ? new Block("errno", Type.INT, Integer.BYTES, Block.Origin.STATIC)
              : Blocks.build(image.statics.get(number - 1));
      if (number > 0 && !memory.hasRoomFor(block.size)) {
        throw Fault.outOfMemory();
      }
      threadLocals.put(number, memory.allocate(block));
    }
    return block.address();
  }

  /** The address of a static for this thread. This never creates a thread-local copy. */
  long addressOfStatic(int number) {
    Block own = threadLocals.get(number);
    return own == null ? Address.ofBlock(number) : own.address();
  }

  void pop() {
    Frame frame = requireNonNull(top);
    for (int i = 0; frame.blocks != null && i < frame.blocks.size(); i++) {
      memory.free(frame.blocks.get(i));
    }
    memory.charge(frame.function.blockBytes - frame.function.bytes());
    top = frame.caller;
  }

  /** Pops every frame. */
  public void unwind() {
    while (top != null) {
      pop();
    }
  }

  /** Frees the memory of a thread that has ended. */
  public void clear() {
    unwind();
    for (Block block : threadLocals.values()) {
      memory.free(block);
    }
    threadLocals.clear();
  }
}
