package timeslice.policy;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import timeslice.kernel.Tcb;
import timeslice.kernel.event.Reason;
import timeslice.kernel.thread.Attributes;
import timeslice.kernel.thread.Limits;
import timeslice.kernel.thread.State;
import timeslice.setting.Key;
import timeslice.text.Words;

/** Priority scheduling: the best rank runs; with a quantum, equal ranks take turns. */
final class FixedPriority extends SortedPolicy<Integer> {
  // A thread's priority gives its default rank.
  static final Description DESCRIPTION =
      new Description("Priority", "The thread with the best rank runs first.", FixedPriority::new)
          .uses(
              Key.QUANTUM,
              Key.PREEMPTIVE,
              Key.BEST_RANK,
              Key.AGING,
              Key.EQUALS,
              Key.RANK,
              Key.PRIORITY)
          .byDefault(Key.QUANTUM, Key.NONE)
          .rules(FixedPriority::rules);

  private final boolean preemptive;
  private final boolean takesTurns;
  private final boolean highestIsBest;
  private final long aging;

  /**
   * When each READY thread next gains a rank. All wait equally long, so insertion order is time
   * order.
   */
  private final Map<Tcb, Long> gains = new LinkedHashMap<>();

  private int bestInFile = Integer.MAX_VALUE;

  private FixedPriority(Settings settings) {
    super(new Wording("by rank", "rank {}", "it has rank {}, and {} has {}"), settings);
    preemptive = settings.flag(Key.PREEMPTIVE);
    takesTurns = settings.number(Key.QUANTUM) != Limits.NEVER;
    highestIsBest = settings.is(Key.BEST_RANK, "highest");
    aging = settings.number(Key.AGING);
  }

  private static List<String> rules(Settings settings) {
    String better = settings.is(Key.BEST_RANK, "highest") ? "higher rank" : "lower rank";
    long aging = settings.number(Key.AGING);
    return List.of(
        settings.flag(Key.PREEMPTIVE)
            ? settings.preemptionRule(better)
            : "A " + better + " is better, but waits for a CPU to be free.",
        settings.quantumRule(),
        aging == Limits.NEVER
            ? "There is no aging."
            : "After each "
                + Words.ms(aging)
                + " READY without a break, a thread's rank gets better by 1 and keeps that gain, up"
                + " to the best rank in the file.");
  }

  /** Converts a rank to a level, or a level to a rank. The lowest level is best. */
  private int convert(int value) {
    return highestIsBest ? ~value : value;
  }

  @Override
  public void expect(Attributes thread) {
    bestInFile = Math.min(bestInFile, startLevel(thread));
  }

  @Override
  public int startLevel(Attributes thread) {
    return convert(thread.rank());
  }

  @Override
  public String levelName(int level) {
    return Integer.toString(convert(level));
  }

  @Override
  Integer key(Tcb thread) {
    return thread.level();
  }

  @Override
  Object shown(Integer level) {
    return convert(level);
  }

  @Override
  String label(Tcb thread) {
    boolean aged = thread.level() != startLevel(thread.attributes());
    return super.label(thread) + (aged ? ", was " + thread.attributes().rank() : "");
  }

  @Override
  public void add(Tcb thread, Entry entry, long now) {
    super.add(thread, entry, now);
    if (aging != Limits.NEVER && entry != Entry.LOST_SWITCH) {
      startAging(thread, now);
    }
  }

  private void startAging(Tcb thread, long now) {
    gains.remove(thread);
    if (thread.level() > bestInFile) {
      gains.put(thread, now + aging);
    }
  }

  @Override
  public long nextAlarm(long now) {
    for (Iterator<Map.Entry<Tcb, Long>> due = gains.entrySet().iterator();
        due.hasNext();
        due.remove()) {
      Map.Entry<Tcb, Long> gain = due.next();
      if (gain.getKey().state() == State.READY) {
        return gain.getValue();
      }
    }
    return Limits.NEVER;
  }

  @Override
  public @Nullable Reason onClock(long now, Levels levels) {
    while (nextAlarm(now) <= now) {
      Tcb thread = gains.keySet().iterator().next();
      remove(thread);
      Reason reason = Reason.of("it ages, after {ms} READY without a break", aging);
      levels.change(thread, thread.level() - 1, reason);
      if (!thread.hasCpu()) {
        enqueue(thread);
      }
      startAging(thread, now);
    }
    return null;
  }

  @Override
  public @Nullable Reason preempts(Tcb running) {
    return preemptive ? beaten(running, "it has rank {}, and {} has {}, which is better") : null;
  }

  @Override
  public boolean couldShutOut(Attributes hog, Attributes other) {
    if (takesTurns) {
      return startLevel(other) > startLevel(hog);
    }
    return !preemptive || startLevel(other) >= startLevel(hog);
  }
}
