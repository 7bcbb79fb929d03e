package timeslice.kernel;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import timeslice.kernel.event.Event;
import timeslice.kernel.event.Reason;
import timeslice.kernel.thread.Limits;
import timeslice.kernel.thread.State;

/** Gives the CPUs to the best threads: preemption, dispatch and what a switch costs. */
final class Dispatcher {
  private static final Reason SWITCHED = Reason.of("the switch to it is over");

  private final Kernel kernel;
  private final Policy policy;
  private final Kernel.Rules rules;
  private final Cpu[] cpus;

  Dispatcher(Kernel kernel, Policy policy, Kernel.Rules rules, Cpu[] cpus) {
    this.kernel = kernel;
    this.policy = policy;
    this.rules = rules;
    this.cpus = cpus;
  }

  /** Dispatches until nothing changes, or until a thread has code to run, which it runs at once. */
  void dispatch(long now) {
    while (freeCpuFor(null, now) != null || preemptWorst(now)) {
      Policy.Choice choice = policy.pick(now);
      if (choice == null) {
        break;
      }
      Cpu cpu = requireNonNull(freeCpuFor(choice.thread(), now));
      assign(cpu, choice, now);
      if (cpu.hasStepsToTake()) {
        return;
      }
    }
    for (Cpu cpu : cpus) {
      if (cpu.incoming() != null && cpu.switchLeft(now) == 0) {
        run(cpu, SWITCHED, now);
      }
    }
  }

  /** The lowest free CPU whose last choice this thread was, or else the lowest free one. */
  private @Nullable Cpu freeCpuFor(@Nullable Tcb thread, long now) {
    Cpu lowest = null;
    for (Cpu cpu : cpus) {
      if (cpu.isFree(now)) {
        if (thread == null || cpu.lastChoice() == thread) {
          return cpu;
        }
        lowest = lowest == null ? cpu : lowest;
      }
    }
    return lowest;
  }

  /** Preempts the worst running thread (of equals, on the highest CPU). Returns whether it did. */
  private boolean preemptWorst(long now) {
    Tcb worst = null;
    Reason why = null;
    for (Cpu cpu : cpus) {
      Tcb thread = cpu.holder(now);
      Reason reason = thread == null ? null : policy.preempts(thread);
      if (thread != null
          && reason != null
          && (worst == null || policy.compare(thread, worst) >= 0)) {
        worst = thread;
        why = reason;
      }
    }
    if (worst == null || why == null) {
      return false;
    }
    boolean ran = worst.state() == State.RUNNING;
    kernel.emit(
        ran
            ? new Event.Preempted(now, worst.id(), why)
            : new Event.SwitchLost(now, worst.id(), why));
    requireNonNull(worst.cpu).vacate(now);
    kernel.makeReady(worst, ran ? Policy.Entry.PREEMPTION : Policy.Entry.LOST_SWITCH);
    return true;
  }

  private void assign(Cpu cpu, Policy.Choice choice, long now) {
    Tcb thread = choice.thread();
    boolean costs = cpu.lastChoice() == null ? rules.firstSwitch() : cpu.lastChoice() != thread;
    long cost = costs ? rules.switchCost() : 0;
    thread.setQuantumLeft(thread.fifo ? Limits.NEVER : choice.quantum());
    cpu.switchTo(thread, now + cost);
    if (cost == 0) {
      run(cpu, choice.reason(), now);
    } else {
      kernel.emit(new Event.SwitchBegan(now, thread.id(), cpu.index(), cost, choice.reason()));
    }
  }

  private void run(Cpu cpu, Reason reason, long now) {
    Tcb thread = requireNonNull(cpu.incoming());
    long readySince = thread.since();
    cpu.run();
    thread.enter(State.RUNNING, now);
    kernel.emit(
        new Event.Dispatched(now, thread.id(), cpu.index(), readySince, thread.level, reason));
  }
}
