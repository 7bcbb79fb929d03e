package timeslice.c;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import timeslice.c.code.Image;
import timeslice.c.machine.CallStack;
import timeslice.c.machine.Location;
import timeslice.c.machine.Value;
import timeslice.c.posix.Finding;
import timeslice.c.posix.Pthread;
import timeslice.c.posix.SyncView;
import timeslice.c.posix.UnixProcess;
import timeslice.kernel.Tcb;
import timeslice.kernel.event.SourceLine;
import timeslice.kernel.thread.ThreadId;

/** One run of a program, in its current state. */
public final class ProgramRun implements CodeRun {
  private final UnixProcess process;

  ProgramRun(UnixProcess process) {
    this.process = process;
  }

  @Override
  public @Nullable SourceLine line(Tcb thread) {
    Pthread code = process.threadOf(thread.tid());
    return code.hasStarted() && code.stack().top() == null ? null : code.line();
  }

  /** A thread that ended by itself has no calls, but one that ended with the program keeps them. */
  @Override
  public List<StackFrame> stack(Tcb thread) {
    Pthread code = process.threadOf(thread.tid());
    return code.hasStarted()
        ? StackFrame.allOf(process.image, process.memory, code.stack())
        : StackFrame.atStartOf(code.entry());
  }

  @Override
  public CallStack calls(Tcb thread) {
    return process.threadOf(thread.tid()).stack();
  }

  @Override
  public List<Variable> globals(int tid) {
    Pthread thread = process.thread(tid);
    return Variable.allOf(
        Value.globals(process.image, process.memory, thread == null ? null : thread.stack()));
  }

  @Override
  public long bytesInUse() {
    return process.memory.used();
  }

  @Override
  public void setBreakpoints(Predicate<SourceLine> lines) {
    for (int i = 0; i < process.breakpoints.length; i++) {
      Image.Line line = process.image.lines.get(i);
      process.breakpoints[i] = lines.test(new SourceLine(line.file(), line.number()));
    }
  }

  @Override
  public void watch(Location.Bytes bytes, Runnable written) {
    bytes.watch(process.memory, written);
  }

  /** The time of the step that is being taken, which may be ahead of the kernel's clock. */
  public long stepTime() {
    return process.now();
  }

  public ThreadId steppingThread() {
    return process.current().id();
  }

  @Override
  public boolean isOver() {
    return process.isOver();
  }

  @Override
  public double progress() {
    return process.progress();
  }

  @Override
  public @Nullable Integer exitStatus() {
    return process.status();
  }

  @Override
  public List<String> unfinished() {
    return process.unfinished();
  }

  @Override
  public String output() {
    return process.output();
  }

  @Override
  public List<Finding> findings() {
    return process.findings.all();
  }

  @Override
  public List<SyncView> syncs() {
    return process.syncs.views();
  }

  @Override
  public long locksToldUntil() {
    return process.syncs.toldUntil();
  }
}
