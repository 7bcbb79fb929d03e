package timeslice.c;

import java.util.List;
import org.jspecify.annotations.Nullable;
import timeslice.kernel.Reach;
import timeslice.kernel.Request;
import timeslice.kernel.SystemCalls;
import timeslice.kernel.ThreadBody;

/** A thread that runs a function of a library. */
public final class CThread implements ThreadBody {
  private final Program program;
  private final Function entry;

  /** Made at the first resume, so that a thread costs next to nothing until it runs. */
  private @Nullable Machine machine;

  CThread(Program program, Function entry) {
    this.program = program;
    this.entry = entry;
  }

  @Override
  public Request resume(SystemCalls kernel) {
    return machine().resume(kernel);
  }

  @Override
  public void skipTicks(long ticks, SystemCalls kernel) {
    machine().skipTicks(ticks, kernel);
  }

  @Override
  public void discard() {
    machine().stop();
  }

  @Override
  public Reach reach(int settable, boolean cancelPending) {
    return machine == null
        ? program.analysis().ofStart(entry, settable, cancelPending)
        : program.analysis().of(machine.top(), settable, cancelPending);
  }

  @Override
  public String place() {
    return (machine == null ? entry.name : machine.place()).place();
  }

  /**
   * The line where it will go on: that of the call in which it waits, the loop in which it spins or
   * the statement before which it is paused. It is 0 once the thread has ended.
   */
  public int line() {
    if (machine == null) {
      return entry.firstLine;
    }
    Frame top = machine.top();
    return top == null ? 0 : top.line(program.library.code());
  }

  /** The calls that it is in, innermost first; none once it has ended. */
  public List<StackFrame> stack() {
    if (machine == null) {
      return List.of(new StackFrame(entry.name.text(), entry.firstLine, List.of()));
    }
    return new Inspector(program.memory).stack(machine.top(), program.library.code());
  }

  private Machine machine() {
    if (machine == null) {
      machine = new Machine(program, entry);
    }
    return machine;
  }
}
