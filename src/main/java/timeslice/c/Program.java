package timeslice.c;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One run of a library: all that its threads share. Only one Java thread may use it at a time. */
public final class Program {
  final Library library;
  final Memory memory;
  final Rand rand;
  final Clock clock;
  final Console console = new Console();
  final CycleDetector cycles;
  final BitSet breakpoints = new BitSet();
  boolean skipSteadyLoops = true;
  private @Nullable ReachAnalysis analysis;

  Program(Library library, long seed) {
    this.library = library;
    memory = new Memory(library.image());
    rand = new Rand(seed);
    clock = new Clock(seed);
    cycles = new CycleDetector(memory, rand);
  }

  /** A new thread that starts in this function; null if it is no entry function. */
  public @Nullable CThread thread(String function) {
    Function entry = library.entry(function);
    return entry == null ? null : new CThread(this, entry);
  }

  /** The variables outside all functions, in source order. */
  public List<Variable> globals() {
    return new Inspector(memory).globals(library.image());
  }

  /** How much the arrays and stacks of all its threads take. */
  public long bytesInUse() {
    return memory.used();
  }

  /** Threads pause before a statement that starts on one of these lines. */
  public void setBreakpoints(Set<Integer> lines) {
    memory.noteChange(); // So that steady loops are looked at again.
    breakpoints.clear();
    for (int line : lines) {
      if (line > 0 && library.breakableLine(line) == line) {
        breakpoints.set(line);
      }
    }
  }

  /** Whether the turns of a busy loop that changes nothing are left out. The run is the same. */
  void setSkipSteadyLoops(boolean skip) {
    memory.noteChange();
    skipSteadyLoops = skip;
  }

  ReachAnalysis analysis() {
    if (analysis == null) {
      analysis = new ReachAnalysis(library);
    }
    return analysis;
  }
}
