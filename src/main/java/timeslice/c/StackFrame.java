package timeslice.c;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import timeslice.c.code.Function;
import timeslice.c.code.Image;
import timeslice.c.lex.Bounds;
import timeslice.c.lex.Token;
import timeslice.c.machine.CallStack;
import timeslice.c.machine.Frame;
import timeslice.c.machine.Memory;
import timeslice.c.machine.Value;

/**
 * One call that a thread is in, with the locals that are in scope at its current line.
 *
 * @param signal the signal's name, if this is the call of its handler
 */
public record StackFrame(
    String function, String file, int line, List<Variable> locals, @Nullable String signal) {
  public StackFrame(String function, String file, int line, List<Variable> locals) {
    this(function, file, line, locals, null);
  }

  /** The innermost 10,000 calls, without those of supplied functions. */
  static List<StackFrame> allOf(Image image, Memory memory, CallStack stack) {
    return allOf(image, memory, stack, stack.top(), Value.Describer.NONE);
  }

  static List<StackFrame> allOf(
      Image image, Memory memory, CallStack stack, @Nullable Frame top, Value.Describer describer) {
    List<StackFrame> frames = new ArrayList<>();
    for (Frame frame = top;
        frame != null && frames.size() < Bounds.CALL_DEPTH;
        frame = frame.caller) {
      if (!frame.function.supplied) {
        Token place = frame.place(image);
        frames.add(
            new StackFrame(
                frame.function.word,
                place.file(),
                place.line(),
                Variable.allOf(Value.locals(memory, stack, frame), describer),
                frame.signal));
      }
    }
    return List.copyOf(frames);
  }

  /** The one call of a thread that has not run yet. */
  static List<StackFrame> atStartOf(Function entry) {
    return List.of(new StackFrame(entry.word, entry.start.file(), entry.start.line(), List.of()));
  }
}
