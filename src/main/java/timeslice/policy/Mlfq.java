package timeslice.policy;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import timeslice.kernel.Attributes;
import timeslice.kernel.Limits;
import timeslice.kernel.Policy;
import timeslice.kernel.Reason;
import timeslice.kernel.State;
import timeslice.kernel.Tcb;
import timeslice.kernel.ThreadQueue;
import timeslice.kernel.Words;

/**
 * The multi-level feedback queue of <i>Operating Systems: Three Easy Pieces</i>. The running thread
 * keeps its place in its queue, so whoever stands first overall should have the CPU.
 */
public final class Mlfq implements Policy {
  /** The book's settings. A boost of 0 is never. */
  public record Rules(
      List<Long> quanta, List<Long> allotments, long boost, boolean stay, boolean ioBump) {}

  private final Rules rules;
  private final LevelQueues queues;
  private final long[] allotments;

  /** The threads that have run since the last boost; the others are as it left them. */
  private Set<Tcb> ran = new LinkedHashSet<>();

  private long lastBoost;

  public Mlfq(Rules rules) {
    this.rules = rules;
    this.queues = new LevelQueues(rules.quanta());
    this.allotments = new long[rules.allotments().size()];
    for (int level = 0; level < allotments.length; level++) {
      allotments[level] = rules.allotments().get(level);
    }
  }

  @Override
  public String levelName(int level) {
    return "Q" + (queues.lowest() - level);
  }

  @Override
  public void add(Tcb thread, Entry entry, long now) {
    if (entry == Entry.ARRIVAL) {
      thread.setQuantumLeft(queues.quantum(0));
    }
    if (entry == Entry.TIMER && rules.ioBump()) {
      queues.of(thread).addFirst(thread);
    } else if (entry != Entry.PREEMPTION) {
      queues.of(thread).addLast(thread);
    }
  }

  @Override
  public void remove(Tcb thread) {
    queues.of(thread).remove(thread);
    ran.remove(thread);
  }

  @Override
  public @Nullable Choice pick(long now) {
    Tcb thread = queues.first();
    if (thread == null) {
      return null;
    }
    if (rules.boost() > 0) {
      ran.add(thread);
    }
    long left = thread.quantumLeft();
    return new Choice(thread, left, new FirstInQueue(this, thread.level(), left));
  }

  /** Not a lambda, since one that captures is slow to make until Java has warmed up. */
  private record FirstInQueue(Policy policy, int level, long left) implements Reason {
    @Override
    public String text() {
      return "it is first in "
          + policy.levelName(level)
          + ", the highest queue with a ready thread, and has "
          + Words.ms(left)
          + " of its slice left";
    }
  }

  @Override
  public @Nullable Reason preempts(Tcb running) {
    Tcb first = queues.first();
    if (first == null || first == running) {
      return null;
    }
    int its = first.level();
    int own = running.level();
    return () ->
        first.name()
            + (its == own
                ? " now stands ahead of it in "
                : " is ready in " + levelName(its) + ", above its own ")
            + levelName(own);
  }

  @Override
  public void onQuantumEnd(Tcb thread, Levels levels) {
    queues.of(thread).remove(thread);
    int level = thread.level();
    long allotted = allotments[level];
    thread.setSlicesUsed(thread.slicesUsed() + 1);
    if (thread.slicesUsed() == allotted) {
      thread.setSlicesUsed(0);
      if (level < queues.lowest()) {
        levels.change(
            thread,
            level + 1,
            () ->
                "it used up its allotment there, "
                    + Words.count(allotted, "slice")
                    + " of "
                    + Words.ms(queues.quantum(level)));
      }
    }
    thread.setQuantumLeft(queues.quantum(thread.level()));
  }

  @Override
  public void onWait(Tcb thread, Levels levels) {
    queues.of(thread).remove(thread);
    boolean ranOut = thread.quantumLeft() == 0;
    if (rules.stay()) {
      thread.setQuantumLeft(queues.quantum(thread.level()));
      thread.setSlicesUsed(0);
    }
    if (ranOut) {
      onQuantumEnd(thread, levels);
    }
  }

  @Override
  public long nextAlarm(long now) {
    return ran.isEmpty() ? Limits.NEVER : (now / rules.boost() + 1) * rules.boost();
  }

  @Override
  public @Nullable Reason onClock(long now, Levels levels) {
    if (rules.boost() == 0 || now == lastBoost || now % rules.boost() != 0) {
      return null;
    }
    lastBoost = now;
    if (ran.isEmpty()) {
      return null;
    }
    boost(levels);
    return () ->
        "Every "
            + Words.ms(rules.boost())
            + ", a boost gives every thread "
            + levelName(0)
            + " and a full slice";
  }

  private void boost(Levels levels) {
    for (int level = queues.lowest(); level > 0; level--) {
      ThreadQueue queue = queues.at(level);
      for (Tcb thread = queue.first(); thread != null; thread = queue.first()) {
        queue.remove(thread);
        queues.at(0).addLast(thread);
      }
    }
    Set<Tcb> boosted = ran;
    ran = new LinkedHashSet<>();
    for (Tcb thread : boosted) {
      levels.change(thread, 0, () -> "a boost comes every " + Words.ms(rules.boost()));
      thread.setQuantumLeft(queues.quantum(0));
      thread.setSlicesUsed(0);
      if (thread.state() == State.RUNNING) {
        ran.add(thread);
      }
    }
  }

  @Override
  public List<QueueView> queues(long now) {
    return queues.views(this, thread -> Words.ms(thread.quantumLeft()) + " left");
  }

  @Override
  public boolean couldShutOut(Attributes hog, Attributes other) {
    return false;
  }
}
