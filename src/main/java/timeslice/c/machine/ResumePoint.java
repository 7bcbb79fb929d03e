package timeslice.c.machine;

/**
 * A place at which a frame can go on later, as getcontext or setjmp saves it.
 *
 * @param pc the next instruction
 * @param at the instruction that the frame was at
 * @param resultSlot where the saving call's result goes; below 0 if there is no such call
 */
public record ResumePoint(Frame frame, int pc, int at, int resultSlot) {
  /** The place between two instructions at which a frame has stopped. */
  public static ResumePoint of(Frame frame) {
    return new ResumePoint(frame, frame.pc, frame.at, Frame.NONE);
  }
}
