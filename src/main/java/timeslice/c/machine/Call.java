package timeslice.c.machine;

import timeslice.c.code.CallSite;
import timeslice.c.code.Function;
import timeslice.c.type.Kind;

/** The call of a supplied function that a thread is making. */
public final class Call {
  public final Memory memory;
  public final CallStack stack;

  /** The call's cost, in bytes or similar units. The host charges for it and resets it. */
  public long work;

  private Frame frame;
  private Function function;
  private CallSite site;
  private int count;
  private int first;
  private int resultSlot;

  Call(Memory memory, CallStack stack, Frame frame, Function function, CallSite site) {
    this.memory = memory;
    this.stack = stack;
    this.frame = frame;
    this.function = function;
    this.site = site;
  }

  /** One object serves all the calls of a thread. */
  Call begin(Frame caller, Function callee, CallSite from, int firstSlot, int slot) {
    frame = caller;
    function = callee;
    site = from;
    count = from.arguments().size();
    first = firstSlot;
    resultSlot = slot;
    return this;
  }

  public String name() {
    return function.word;
  }

  public Function function() {
    return function;
  }

  /** The place at which the caller goes on after this call. */
  public ResumePoint returnPoint() {
    return new ResumePoint(frame, frame.pc, frame.at, resultSlot);
  }

  /** The call does not return, so its result is stored nowhere. */
  public void neverReturn() {
    resultSlot = Frame.NONE;
  }

  public CallSite site() {
    return site;
  }

  /** Returns 0 for an argument that was not passed. */
  public long argument(int index) {
    return index < count ? frame.slots[first + index] : 0;
  }

  public int integer(int index) {
    return (int) argument(index);
  }

  public double real(int index) {
    return Double.longBitsToDouble(argument(index));
  }

  /** The arguments cannot be read after this. */
  public void setResult(long value) {
    if (resultSlot != Frame.NONE) {
      frame.slots[resultSlot] = value;
    }
  }

  /** Sets errno and returns -1, as most calls do when they fail. */
  public long fail(int errno) {
    memory.store(stack.threadLocal(0), Kind.INT, errno);
    return -1;
  }
}
