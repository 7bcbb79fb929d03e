package timeslice.c;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import timeslice.c.code.Function;
import timeslice.c.course.LibraryState;
import timeslice.c.machine.Frame;
import timeslice.c.machine.Location;
import timeslice.c.machine.Value;
import timeslice.kernel.Tcb;
import timeslice.kernel.event.SourceLine;

/** One run of a library. Its lines are in the file with the empty name. */
public final class LibraryRun implements CodeRun {
  private final Library library;
  private final LibraryState shared;

  LibraryRun(Library library, LibraryState shared) {
    this.library = library;
    this.shared = shared;
  }

  /** A new thread that starts in this function; null if that is not an entry function. */
  public @Nullable LibraryThread thread(String function) {
    Function entry = library.entry(function);
    return entry == null ? null : new LibraryThread(shared, entry);
  }

  /** Null for a job, and for a reclaimer that is borrowed from the built-in library. */
  private @Nullable LibraryThread codeOf(Tcb thread) {
    return thread.body().code() instanceof LibraryThread code && code.shared == shared
        ? code
        : null;
  }

  @Override
  public @Nullable SourceLine line(Tcb thread) {
    LibraryThread code = codeOf(thread);
    return code == null ? null : new SourceLine("", code.line());
  }

  @Override
  public List<StackFrame> stack(Tcb thread) {
    LibraryThread code = codeOf(thread);
    return code == null ? List.of() : code.stack();
  }

  @Override
  public @Nullable Frame topFrame(Tcb thread, int space) {
    LibraryThread code = codeOf(thread);
    return code == null ? null : code.topFrame();
  }

  @Override
  public List<Variable> globals(int tid) {
    return Variable.allOf(Value.globals(shared.image, shared.memory, null), Value.Describer.NONE);
  }

  @Override
  public long bytesInUse() {
    return shared.memory.used();
  }

  @Override
  public void setBreakpoints(Predicate<SourceLine> lines) {
    shared.memory.noteChange(); // Makes the threads check their steady loops again.
    for (int i = 0; i < shared.breakpoints.length; i++) {
      shared.breakpoints[i] = lines.test(new SourceLine("", shared.image.lines.get(i).number()));
    }
  }

  @Override
  public void watch(Location.Bytes bytes, Runnable written) {
    bytes.watch(shared.memory, written);
  }

  /** Whether to skip the turns of a busy loop that changes nothing. The results are the same. */
  void setSkipSteadyLoops(boolean skip) {
    shared.memory.noteChange();
    shared.skipSteadyLoops = skip;
  }
}
