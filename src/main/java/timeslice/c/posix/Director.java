package timeslice.c.posix;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import timeslice.c.schedule.Chooser;
import timeslice.c.schedule.DirectedPolicy;
import timeslice.c.schedule.Move;
import timeslice.kernel.Tcb;
import timeslice.kernel.event.Reason;
import timeslice.kernel.thread.Limits;
import timeslice.kernel.thread.State;
import timeslice.text.Time;

/**
 * Runs a process as a {@link Chooser} says: cuts each thread's work into {@link Move}s, and asks
 * after each who is next. Time orders nothing here, so the program reads a clock of its own.
 */
final class Director {
  /** A long computation is a step too, so that it cannot keep the others out. */
  private static final int LONGEST_STEP = 100_000;

  /** Longer than any schedule, so that only the chooser lets a timed wait expire. */
  private static final long PATIENCE = 600 * Time.SECOND;

  private static final Reason SWITCHES = Reason.of("the schedule switches to another thread here");
  private static final Reason IS_OVER = Reason.of("the schedule ends here");

  final Footprints footprints;
  final Polls polls;

  /** The one that is being taken. */
  Move step = new Move(1);

  private final UnixProcess process;
  private final DirectedPolicy policy;
  private final Chooser chooser;
  private BitSet enabled = new BitSet();
  private boolean rested;
  private int work;
  private int joined;
  private long clock;

  Director(UnixProcess process, DirectedPolicy policy) {
    this.process = process;
    this.policy = policy;
    chooser = policy.chooser();
    footprints = new Footprints(process, this);
    polls = new Polls(process, this);
  }

  /** Whether all that any other thread has done is known to be over, so that nothing is shared. */
  boolean isAlone() {
    return process.nextThreadId() - joined == 2 && !polls.suspectsLoneLoop();
  }

  /** The thread has the CPU. Unless it is the chosen one, it gives that up. */
  boolean admits(Pthread thread) {
    if (enabled.isEmpty()) {
      chooseNext();
    }
    if (policy.hasHandedOver()) {
      process.director = null;
    } else if (policy.chosen() != thread.id().tid()) {
      if (rested) {
        process.kernel().giveWay(thread.tcb());
      } else {
        process.kernel().preempt(thread.tcb(), policy.chosen() > 0 ? SWITCHES : IS_OVER);
      }
      return false;
    }
    return true;
  }

  /** The thread has come to a place where it could be stopped. */
  void atBoundary(Pthread thread) {
    step.rests |= ++work == LONGEST_STEP;
    if (step.touches.isEmpty() && !step.rests && thread.tcb().state() == State.RUNNING) {
      step.call = "";
      return;
    }
    step.place = thread.token();
    step.ends = thread.hasEnded();
    if (process.hasEnded()) {
      step.exits = process.alive > 1 || !thread.departure.endsOnlyItself();
    } else if (step.ends) {
      footprints.onEnd(thread);
    }
    footprints.settle();
    polls.afterStep(thread);
    step.awaits =
        thread.tcb().state() == State.WAITING ? requireNonNull(thread.waiter.awaited).id : null;
    step.cuts =
        process.hasEnded() ? process.status() == null : process.isOver() && polls.hasEndlessLoop();
    joined += step.joined == 0 ? 0 : 1;
    rested = step.rests;
    work = 0;
    clock++;
    chooser.took(step);
    chooseNext();
    if (policy.chosen() != thread.id().tid() || thread.departure.asynchronous) {
      thread.pace.interrupt();
    }
  }

  private void chooseNext() {
    int answer = ask();
    while (answer > 0 && process.threadOf(answer).tcb().state() == State.WAITING) {
      expire(process.threadOf(answer));
      answer = ask();
    }
    step = new Move(answer);
    policy.choose(answer);
    if (answer <= 0 && chooser.hasFailed()) {
      process.findings.note(
          "the Schedule no longer fits the program"
              + (process.isOver() ? "" : ", so the policy takes over")
              + "; explore again for a new one");
    }
    if (answer == Chooser.POLICY) {
      process.clockLead = Math.max(0, clock - process.now());
      polls.wakeAll();
    }
  }

  private int ask() {
    if (process.isOver()) {
      return Chooser.STOP;
    }
    // A thread changes its state only through the kernel, and that interrupts the pace.
    if (enabled.isEmpty() || process.current.pace.wasInterrupted()) {
      enabled = new BitSet();
      for (int tid = 1; tid < process.nextThreadId(); tid++) {
        Pthread thread = process.threadOf(tid);
        if (!thread.hasEnded()
            && (thread.tcb().state() != State.WAITING || !thread.waiter.waitsForGood())) {
          enabled.set(tid);
        }
      }
    }
    return chooser.next(enabled);
  }

  /** The end of a timed wait is a step of its own, which needs no CPU. */
  private void expire(Pthread thread) {
    step = new Move(thread.id().tid());
    step.call = "timeout";
    step.rests = true;
    step.place = thread.token();
    footprints.onLeaving(requireNonNull(thread.waiter.awaited));
    process.kernel().expire(thread.tcb());
    polls.afterStep(thread);
    chooser.took(step);
  }

  /** The waiter that a signal is to wake. */
  @Nullable Pthread chooseWaiter(SyncObject condition) {
    BitSet waiters = new BitSet();
    for (Tcb waiter : condition.queue.threads()) {
      waiters.set(waiter.tid());
      footprints.onCancellationPoint(process.threadOf(waiter.tid()));
    }
    return waiters.cardinality() < 2
        ? condition.firstWaiter()
        : process.threadOf(chooser.wake(waiters));
  }

  /** A sleep only moves the program's clock. */
  void sleep(long time) {
    clock += Math.min(time, Limits.END - clock);
    step.rests = !isAlone();
  }

  /** To read it again and again is to sleep, for longer each time. */
  long readClock(Pthread thread) {
    step.readsClock = true;
    step.lasting = true;
    long pause = polls.pauseBeforeClock(thread);
    if (pause > 0) {
      sleep(pause);
    }
    return clock;
  }

  /**
   * When a timed wait is to give up. For a lock that is at once, as to wait and then get it is the
   * same as to come later.
   */
  long deadline(long time) {
    sleep(Math.max(0, time - clock));
    boolean waits = step.call.equals("pthread_cond_timedwait") && !polls.isSteady(process.current);
    return waits ? process.now() + PATIENCE : 0;
  }
}
