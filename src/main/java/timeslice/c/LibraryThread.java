package timeslice.c;

import java.util.List;
import org.jspecify.annotations.Nullable;
import timeslice.c.code.Function;
import timeslice.c.course.LibraryHost;
import timeslice.c.course.LibraryState;
import timeslice.c.machine.Frame;
import timeslice.kernel.Request;
import timeslice.kernel.SystemCalls;
import timeslice.kernel.ThreadBody;
import timeslice.kernel.thread.Reach;

/** A thread that runs a function of a library. */
public final class LibraryThread implements ThreadBody {
  final LibraryState shared;
  private final Function entry;

  /** Made at the first resume, so that a thread costs almost nothing until it runs. */
  private @Nullable LibraryHost runner;

  LibraryThread(LibraryState shared, Function entry) {
    this.shared = shared;
    this.entry = entry;
  }

  @Override
  public Request resume(SystemCalls kernel) {
    return runner().resume(kernel);
  }

  @Override
  public void skipTicks(long ticks, SystemCalls kernel) {
    runner().skipTicks(ticks, kernel);
  }

  @Override
  public void discard() {
    runner().stop();
  }

  @Override
  public Reach reach(int settable, boolean cancelPending) {
    return runner == null
        ? shared.analysis().ofStart(entry, settable, cancelPending)
        : shared.analysis().of(runner.stack().top(), settable, cancelPending);
  }

  @Override
  public String place() {
    return (runner == null ? entry.name : runner.place()).place();
  }

  /**
   * The line where the thread will continue: the call in which it waits, the loop in which it
   * spins, or the statement before which it is paused. It is 0 once the thread has ended.
   */
  int line() {
    if (runner == null) {
      return entry.start.line();
    }
    Frame top = runner.stack().topOfSource();
    return top == null ? 0 : top.place(shared.image).line();
  }

  /** The thread's calls, innermost first; empty once it has ended. */
  List<StackFrame> stack() {
    if (runner == null) {
      return StackFrame.atStartOf(entry);
    }
    return StackFrame.allOf(shared.image, shared.memory, runner.stack());
  }

  /** Null until the thread has run. */
  @Nullable Frame topFrame() {
    return runner == null ? null : runner.stack().top();
  }

  private LibraryHost runner() {
    if (runner == null) {
      runner = new LibraryHost(shared, entry);
    }
    return runner;
  }
}
