package timeslice.c.schedule;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import timeslice.kernel.Policy;
import timeslice.kernel.Tcb;
import timeslice.kernel.event.Reason;
import timeslice.kernel.thread.Attributes;
import timeslice.kernel.thread.Limits;

/** Runs only the thread that the chooser names, until it hands over to the real policy. */
public final class DirectedPolicy implements Policy {
  private static final Reason NEXT = Reason.of("the schedule has it next");

  private final Chooser chooser;
  private final Policy realPolicy;
  private final List<Tcb> ready = new ArrayList<>();
  private final List<Long> preemptions = new ArrayList<>();

  /** The threads that have been added to the real policy. */
  private final BitSet known = new BitSet();

  private int chosen = 1;
  private @Nullable Tcb picked;
  private boolean handedOver;

  public DirectedPolicy(Chooser chooser, Policy realPolicy) {
    this.chooser = chooser;
    this.realPolicy = realPolicy;
  }

  public Chooser chooser() {
    return chooser;
  }

  /** Takes an answer of {@link Chooser#next}. */
  public void choose(int answer) {
    chosen = answer;
  }

  public int chosen() {
    return chosen;
  }

  public boolean hasHandedOver() {
    return handedOver;
  }

  /** The times at which a thread that could have continued was stopped for another. */
  public List<Long> preemptions() {
    return Collections.unmodifiableList(preemptions);
  }

  @Override
  public void add(Tcb thread, Entry entry, long now) {
    if (handedOver) {
      realPolicy.add(thread, known.get(thread.tid()) ? entry : Entry.ARRIVAL, now);
      known.set(thread.tid());
      return;
    }
    ready.add(thread);
    if (entry == Entry.PREEMPTION && chosen > 0) {
      preemptions.add(now);
    }
  }

  @Override
  public void remove(Tcb thread) {
    ready.remove(thread);
    if (known.get(thread.tid())) {
      realPolicy.remove(thread);
    }
  }

  @Override
  public @Nullable Choice pick(long now) {
    if (!handedOver && picked != null && picked.hasCpu()) {
      return null;
    } else if (chosen == Chooser.POLICY) {
      handedOver = true;
      ready.forEach(thread -> add(thread, Entry.ARRIVAL, now));
      ready.clear();
      return realPolicy.pick(now);
    }
    for (int i = 0; i < ready.size(); i++) {
      if (ready.get(i).tid() == chosen) {
        picked = ready.remove(i);
        return new Choice(picked, Limits.NEVER, NEXT);
      }
    }
    return null;
  }

  @Override
  public List<QueueView> queues(long now) {
    return handedOver
        ? realPolicy.queues(now)
        : List.of(new QueueView("", ready.size(), List.copyOf(ready).stream(), thread -> ""));
  }

  @Override
  public void expect(Attributes thread) {
    realPolicy.expect(thread);
  }

  @Override
  public int startLevel(Attributes thread) {
    return realPolicy.startLevel(thread);
  }

  @Override
  public String levelName(int level) {
    return realPolicy.levelName(level);
  }

  @Override
  public @Nullable Reason preempts(Tcb running) {
    return handedOver ? realPolicy.preempts(running) : null;
  }

  @Override
  public int compare(Tcb one, Tcb other) {
    return realPolicy.compare(one, other);
  }

  @Override
  public void onQuantumEnd(Tcb thread, Levels levels) {
    realPolicy.onQuantumEnd(thread, levels);
  }

  @Override
  public void onWait(Tcb thread, Levels levels) {
    if (handedOver) {
      realPolicy.onWait(thread, levels);
    }
  }

  @Override
  public void onEnd(Tcb thread) {
    if (known.get(thread.tid())) {
      realPolicy.onEnd(thread);
    }
  }

  @Override
  public long nextAlarm(long now) {
    return handedOver ? Math.max(now + 1, realPolicy.nextAlarm(now)) : Limits.NEVER;
  }

  @Override
  public @Nullable Reason onClock(long now, Levels levels) {
    return handedOver ? realPolicy.onClock(now, levels) : null;
  }

  @Override
  public boolean couldShutOut(Attributes hog, Attributes other) {
    return realPolicy.couldShutOut(hog, other);
  }
}
