package timeslice.c.posix;

import java.util.List;
import java.util.Map;
import timeslice.c.code.Access;
import timeslice.c.code.Op;
import timeslice.c.lex.Token;
import timeslice.c.machine.Block;
import timeslice.c.machine.Frame;
import timeslice.c.machine.Memory;
import timeslice.c.race.RaceDetector;
import timeslice.c.race.ThreadClock;
import timeslice.kernel.event.Event;
import timeslice.kernel.event.SourceLine;
import timeslice.kernel.thread.ThreadId;

/** Checks each memory access for races, and for locals that are read before they are written. */
final class AccessChecker implements Memory.Watcher, RaceDetector.Listener {
  private final UnixProcess process;
  private final RaceDetector races;

  /** False while main is alone, because that work happens before all that other threads do. */
  private boolean seeksRaces;

  private boolean warnedOfSize;
  private final boolean usesConditions;

  AccessChecker(UnixProcess process) {
    this.process = process;
    usesConditions = process.image.uses("pthread_cond_wait");
    races = new RaceDetector(process.memory, this);
  }

  void onThreads(int count) {
    seeksRaces = count <= ThreadClock.MOST_THREADS;
    if (count == ThreadClock.MOST_THREADS + 1) {
      process.findings.note("after 4,000 threads, races are no longer looked for");
    }
  }

  @Override
  public void onRead(Block block, int offset, int size, Access access) {
    Pthread thread = process.current;
    process.stepper.onAccess(block, offset, size, false);
    remember(thread, block, offset, size, false);
    if (block.written != null && access == Access.PLAIN && !block.written.get(offset)) {
      block.written.set(offset);
      thread.onUnwritten(block.nameAt(offset, size));
    }
    if (!seeksRaces || block.origin == Block.Origin.LITERAL) {
      return;
    } else if (access.isAtomic()) {
      thread.vectorClock.acquire(races.clockOf(block, offset));
    } else {
      races.read(thread.vectorClock, site(thread), block, offset, size);
    }
  }

  @Override
  public void onWrite(Block block, int offset, int size, Access access) {
    Pthread thread = process.current;
    process.stepper.onAccess(block, offset, size, true);
    process.skipper.beforeWrite(block, offset, size);
    remember(thread, block, offset, size, true);
    if (block.written != null && size == block.size) {
      block.written = null;
    } else if (block.written != null) {
      block.written.set(offset, offset + size);
    }
    if (seeksRaces && access.isAtomic()) {
      thread.vectorClock.release(races.clockOf(block, offset));
    } else if (seeksRaces) {
      races.write(thread.vectorClock, site(thread), block, offset, size);
    }
  }

  @Override
  public void onFree(Block block) {
    if (seeksRaces && block.origin == Block.Origin.HEAP && block.shadow != null) {
      onWrite(block, 0, block.size, Access.BULK);
    } else {
      process.stepper.onAccess(block, 0, block.size, true);
    }
    races.forget(block);
    if (block.synchronises) {
      process.syncs.forget(block);
    }
  }

  @Override
  public void onProtect(Block block) {
    process.stepper.onAccess(block, 0, block.size, true);
  }

  @Override
  public void onRename(Block block) {
    process.syncs.rename(block);
  }

  private void remember(Pthread thread, Block block, int offset, int size, boolean writes) {
    if (usesConditions && block.origin != Block.Origin.LITERAL) {
      thread.recent.add(block, offset, size, writes, site(thread) * Op.WIDTH);
    }
  }

  /** Memory from malloc is named as one of the two lines writes it. */
  private String name(
      Block block, int offset, int size, RaceDetector.Side earlier, RaceDetector.Side later) {
    Map<Integer, String> spellings = process.image.accessed;
    return block.nameAt(
        offset,
        size,
        spellings.getOrDefault(later.site() * Op.WIDTH, spellings.get(earlier.site() * Op.WIDTH)));
  }

  private static int site(Pthread thread) {
    Frame frame = thread.stack().topOfSource();
    return (frame == null ? thread.entry().entry : frame.address()) / Op.WIDTH;
  }

  private SourceLine line(RaceDetector.Side side) {
    Token token = process.image.tokens.get(side.site());
    return new SourceLine(token.file(), token.line());
  }

  private ThreadId thread(RaceDetector.Side side) {
    return process.threadOf(side.thread()).id();
  }

  private String describe(RaceDetector.Side side) {
    return thread(side) + (side.writes() ? " writes it at " : " reads it at ") + line(side);
  }

  @Override
  public void onRace(
      Block block, int offset, int size, RaceDetector.Side earlier, RaceDetector.Side later) {
    String variable = name(block, offset, size, earlier, later);
    String first = line(earlier).toString();
    String second = line(later).toString();
    process.findings.addOnce(
        first.compareTo(second) < 0 ? first + " " + second : second + " " + first,
        Finding.Kind.RACE,
        "A race on "
            + variable
            + ": "
            + describe(earlier)
            + " and "
            + describe(later)
            + ", and nothing orders the two.",
        List.of(
            new Finding.Place(line(earlier), thread(earlier)),
            new Finding.Place(line(later), thread(later))),
        List.of());
  }

  @Override
  public void onLostUpdate(
      Block block, int offset, int size, RaceDetector.Side earlier, RaceDetector.Side later) {
    String variable = name(block, offset, size, earlier, later);
    process
        .kernel()
        .emit(
            new Event.UpdateLost(
                process.now(),
                thread(later),
                variable,
                line(later),
                thread(earlier),
                line(earlier)));
  }

  @Override
  public void onTooLarge(Block block) {
    if (!warnedOfSize) {
      process.findings.note(
          "there is no room to look for races on " + block.description() + ", and perhaps on more");
    }
    warnedOfSize = true;
  }
}
