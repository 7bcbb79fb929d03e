package timeslice.c.schedule;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import timeslice.c.posix.Pthread;
import timeslice.c.posix.UnixProcess;
import timeslice.c.posix.signal.Signals;
import timeslice.c.posix.signal.Timers;
import timeslice.kernel.event.Signal;

/** Rings a program's timers in a run by choices: when due, when no thread can go on, or early. */
final class DirectedTimers {
  private final UnixProcess process;
  private final DirectedStepper stepper;
  private final Chooser chooser;
  private final Signals signals;

  DirectedTimers(UnixProcess process, DirectedStepper stepper, Chooser chooser) {
    this.process = process;
    this.stepper = stepper;
    this.chooser = chooser;
    signals = Signals.of(process);
  }

  Timers timers() {
    return signals.timers;
  }

  /** Sends the signals that come between two moves. */
  void beforeMove() {
    while (!process.isOver()) {
      if (timers().nextDue() <= stepper.now()) {
        timers().ringDue();
      }
      boolean standstill = process.blocked == process.alive;
      BitSet early = timers().thatCouldRingEarly();
      // At a standstill, the only timer is about to ring anyway.
      int number = early.cardinality() > (standstill ? 1 : 0) ? chooser.ringEarly(early) : 0;
      if (number > 0) {
        ringEarly(new Signal(number));
      } else if (!standstill) {
        return;
      } else if (!process.isOver()) {
        skipToNextTimer();
      }
    }
  }

  private void ringEarly(Signal signal) {
    Pthread receiver = requireNonNull(signals.receiver(signal));
    Move ring = new Move(-signal.number());
    ring.locate(receiver, receiver.context);
    timers().ringEarly(signal);
    chooser.took(ring);
  }

  private void skipToNextTimer() {
    boolean spins = process.living().stream().anyMatch(stepper::isParked);
    long time = timers().timeToNext(spins);
    stepper.advanceClock(time);
    timers().countCpuTime(spins ? time : 0);
  }
}
