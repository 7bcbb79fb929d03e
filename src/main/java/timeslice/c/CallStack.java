package timeslice.c;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** The frames of one thread, and the memory that they take. */
final class CallStack {
  private final Memory memory;
  private @Nullable Frame top;

  CallStack(Memory memory) {
    this.memory = memory;
  }

  /** Null before the first call, and after the last return. */
  @Nullable Frame top() {
    return top;
  }

  /** Calls a function, with the arguments that lie on the caller's operand stack. */
  void push(Function function) {
    Frame frame = new Frame(function, top);
    if (frame.depth > Bounds.CALL_DEPTH) {
      throw new Fault("calls are nested more than 10,000 deep; does the recursion ever stop?");
    } else if (frame.stackBytes > Bounds.SURE_STACK && !memory.hasRoomFor(function.bytes())) {
      throw new Fault("out of memory: all threads together may use at most 256 MB");
    }
    memory.charge(function.bytes());
    for (int i = 0; i < function.parameters.size(); i++) {
      frame.slots[i] = requireNonNull(top).pop();
    }
    for (Symbol.Storage array : function.arrays) {
      frame.slots[array.slot()] = memory.allocate(array);
    }
    top = frame;
  }

  void pop() {
    Frame frame = requireNonNull(top);
    for (Symbol.Storage array : frame.function.arrays) {
      memory.free(frame.slots[array.slot()]);
    }
    memory.charge(-frame.function.bytes());
    top = frame.caller;
  }

  void clear() {
    while (top != null) {
      pop();
    }
  }
}
