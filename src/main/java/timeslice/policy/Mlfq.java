package timeslice.policy;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import timeslice.kernel.Tcb;
import timeslice.kernel.ThreadQueue;
import timeslice.kernel.event.Reason;
import timeslice.kernel.thread.Limits;
import timeslice.setting.Key;
import timeslice.text.Words;

/**
 * The multi-level feedback queue of <i>Operating Systems: Three Easy Pieces</i>. A running thread
 * keeps its place in its queue, and is preempted when a ready one stands before it.
 */
final class Mlfq extends LevelPolicy {
  static final Description DESCRIPTION =
      new Description(
              "Multi-level feedback queue",
              "Threads start in the top queue and sink as they use the CPU; a higher queue"
                  + " preempts.",
              Mlfq::new)
          .uses(Key.QUANTA, Key.ALLOTMENTS, Key.BOOST, Key.STAY, Key.IO_BUMP)
          .byDefault(Key.TIE, "expired first")
          .with(PolicyKind.Trait.CHANGES_LEVELS, PolicyKind.Trait.KEEPS_SLICE)
          .rules(Mlfq::rules);

  private final Settings settings;
  private final List<Long> allotments;

  /** One reason for each level, made once because nearly every choice uses one. */
  private final List<Reason> withWholeSlice = new ArrayList<>();

  private final List<Reason> usedUp = new ArrayList<>();

  /** The time between boosts; 0 for no boosts. */
  private final long boost;

  /** The threads that have run since the last boost. The next boost need not reset the others. */
  private Set<Tcb> ran = new LinkedHashSet<>();

  private long lastBoost;

  private Mlfq(Settings settings) {
    super(settings.list(Key.QUANTA));
    this.settings = settings;
    allotments = settings.list(Key.ALLOTMENTS);
    boost = settings.number(Key.BOOST);
    for (int level = 0; level <= lowest(); level++) {
      withWholeSlice.add(isFirst(level, quantum(level)));
      String slices = Words.count(allotments.get(level), "slice");
      usedUp.add(Reason.of("it used up its allotment there, {} of {ms}", slices, quantum(level)));
    }
  }

  private Reason isFirst(int level, long left) {
    return Reason.of(
        left == Limits.NEVER
            ? "it is first in {}, the highest queue with a ready thread, which has no quantum"
            : "it is first in {}, the highest queue with a ready thread, and has {ms} of its slice"
                + " left",
        levelName(level),
        left);
  }

  private static List<String> rules(Settings settings) {
    boolean once = settings.list(Key.ALLOTMENTS).stream().allMatch(count -> count == 1);
    String when =
        once ? "when it has used one up" : "after " + settings.listed(Key.ALLOTMENTS) + " of them";
    long boost = settings.number(Key.BOOST);
    return List.of(
        "From the top queue, Q%s, down, the slices are %s ms, and a thread drops %s."
            .formatted(settings.list(Key.QUANTA).size() - 1, settings.listed(Key.QUANTA), when),
        settings.flag(Key.STAY)
            ? "A thread that waits gets its slice and allotment back in full."
            : "A thread that waits keeps only what is left of its slice.",
        "A preempted thread keeps the front of its queue. One back from I/O goes to the "
            + (settings.flag(Key.IO_BUMP) ? "front." : "back."),
        boost == 0
            ? "There is no boost."
            : "Every " + Words.ms(boost) + ", all threads go back to the top queue.");
  }

  @Override
  public String levelName(int level) {
    return NAMES.get(lowest() - level);
  }

  @Override
  public void add(Tcb thread, Entry entry, long now) {
    if (thread.firstRun() == Limits.NEVER) {
      thread.setQuantumLeft(quantum(0));
    }
    if (entry == Entry.TIMER && settings.flag(Key.IO_BUMP)) {
      queue(thread.level()).addFirst(thread);
    } else if (entry.isPreemption()) {
      // The thread keeps the front, but must not preempt an equal thread on another CPU.
      queue(thread.level()).moveBehindRunning(thread);
    } else {
      queue(thread.level()).addLast(thread);
    }
  }

  @Override
  public void onEnd(Tcb thread) {
    ran.remove(thread);
  }

  @Override
  public @Nullable Choice pick(long now) {
    Tcb thread = firstReadyOr(null);
    if (thread == null) {
      return null;
    }
    if (boost > 0) {
      ran.add(thread);
    }
    long left = thread.quantumLeft();
    Reason reason =
        left == quantum(thread.level())
            ? withWholeSlice.get(thread.level())
            : isFirst(thread.level(), left);
    boolean bumped = thread.entry() == Entry.TIMER && settings.flag(Key.IO_BUMP);
    return new Choice(
        thread, left, bumped ? reason : Ties.withRule(reason, thread, ThreadQueue.after(thread)));
  }

  @Override
  public @Nullable Reason preempts(Tcb running) {
    Tcb first = firstReadyOr(running);
    if (first == null || first == running) {
      return null;
    }

    return first.level() == running.level()
        ? Reason.of("{} now stands ahead of it in {}", first.id(), levelName(first.level()))
        : whyAbove(first, running);
  }

  @Override
  public void onQuantumEnd(Tcb thread, Levels levels) {
    remove(thread);
    int level = thread.level();

    thread.setSlicesUsed(thread.slicesUsed() + 1);
    if (thread.slicesUsed() == allotments.get(level)) {
      thread.setSlicesUsed(0);
      if (level < lowest()) {
        levels.change(thread, level + 1, usedUp.get(level));
      }
    }
    thread.setQuantumLeft(quantum(thread.level()));
  }

  @Override
  public void onWait(Tcb thread, Levels levels) {
    remove(thread);
    boolean ranOut = thread.quantumLeft() == 0;
    if (settings.flag(Key.STAY)) {
      thread.setQuantumLeft(quantum(thread.level()));
      thread.setSlicesUsed(0);
    }
    if (ranOut) {
      onQuantumEnd(thread, levels);
    }
  }

  @Override
  public long nextAlarm(long now) {
    return ran.isEmpty() ? Limits.NEVER : (now / boost + 1) * boost;
  }

  @Override
  public @Nullable Reason onClock(long now, Levels levels) {
    if (boost == 0 || now == lastBoost || now % boost != 0) {
      return null;
    }
    lastBoost = now;
    if (ran.isEmpty()) {
      return null;
    }
    boost(levels);
    return Reason.of(
        "Every {ms}, a boost gives every thread {} and a full slice", boost, levelName(0));
  }

  private void boost(Levels levels) {
    for (int level = lowest(); level > 0; level--) {
      ThreadQueue queue = queue(level);
      for (Tcb thread = queue.first(); thread != null; thread = queue.first()) {
        queue.remove(thread);
        queue(0).addLast(thread);
      }
    }
    Set<Tcb> boosted = ran;
    ran = new LinkedHashSet<>();
    for (Tcb thread : boosted) {
      levels.change(thread, 0, Reason.of("a boost comes every {ms}", boost));
      thread.setQuantumLeft(quantum(0));
      thread.setSlicesUsed(0);
      if (thread.hasCpu()) {
        ran.add(thread);
      }
    }
  }

  @Override
  String label(Tcb thread) {
    return thread.quantumLeft() == Limits.NEVER ? "" : Words.ms(thread.quantumLeft()) + " left";
  }
}
