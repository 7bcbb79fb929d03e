package timeslice.c.course;

import org.jspecify.annotations.Nullable;
import timeslice.c.code.Image;
import timeslice.c.flow.ReachAnalysis;
import timeslice.c.libc.Decoder;
import timeslice.c.libc.Libc;
import timeslice.c.libc.LibraryRand;
import timeslice.c.machine.Memory;
import timeslice.c.supply.Rows;

/** All that the threads of one run of a library share. */
public final class LibraryState {
  public final Image image;
  public final Memory memory;
  public final boolean[] breakpoints;

  /** Whether to skip the turns of a busy loop that changes nothing. The results are the same. */
  public boolean skipSteadyLoops = true;

  final Rows<LibraryCalls> rows;
  final LibraryRand rand;
  final LibraryClock clock;
  final Libc libc;
  final Decoder console = new Decoder();
  final CycleDetector cycles;
  private @Nullable ReachAnalysis analysis;

  public LibraryState(Image image, Rows<LibraryCalls> rows, long seed) {
    this.rows = rows;
    this.image = image;
    memory = new Memory(image);
    breakpoints = new boolean[image.lines.size()];
    rand = new LibraryRand(seed);
    clock = new LibraryClock(seed);
    libc = new Libc(memory, "", null, true);
    cycles = new CycleDetector(memory, rand);
  }

  public ReachAnalysis analysis() {
    if (analysis == null) {
      analysis = new ReachAnalysis(image);
    }
    return analysis;
  }
}
