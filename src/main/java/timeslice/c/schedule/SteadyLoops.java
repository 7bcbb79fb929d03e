package timeslice.c.schedule;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import timeslice.c.lex.Token;
import timeslice.c.machine.Frame;
import timeslice.c.posix.Pthread;
import timeslice.c.posix.SyncObject;
import timeslice.c.posix.UnixProcess;
import timeslice.kernel.event.Signal;
import timeslice.kernel.event.SyncId;
import timeslice.kernel.thread.Limits;
import timeslice.kernel.thread.State;
import timeslice.text.Time;

/** Parks a thread in a steady loop until what it polls changes, so that a search can end. */
final class SteadyLoops {
  /** A turn of a loop is not examined if all threads together make more moves than this in it. */
  private static final int LONGEST_TURN = 1024;

  /** A thread's state at the end of a turn of one of its loops. */
  private static final class Mark {
    @Nullable Frame frame;
    long[] slots = {};
    long move;
    long changes;
  }

  /** What is known of one thread's loops. */
  private static final class Poller {
    final Pthread thread;
    final Map<Integer, Mark> marks = new HashMap<>();
    @Nullable SteadyTurn turn;
    @Nullable SyncObject awaited;
    final IdentityHashMap<Token, Long> clockPauses = new IdentityHashMap<>(2);

    Poller(Pthread thread) {
      this.thread = thread;
    }
  }

  private final UnixProcess process;
  private final DirectedStepper stepper;
  private final Map<Pthread, Poller> pollers = new HashMap<>();
  private final List<Poller> steady = new ArrayList<>();
  private final List<Move> recent = new ArrayList<>();
  private long forgotten;
  private boolean loneLoop;

  SteadyLoops(UnixProcess process, DirectedStepper stepper) {
    this.process = process;
    this.stepper = stepper;
  }

  private Poller pollerOf(Pthread thread) {
    return pollers.computeIfAbsent(thread, Poller::new);
  }

  /** Whether a thread that is alone may be in a steady loop, so that its moves must be recorded. */
  boolean suspectsLoneLoop() {
    return loneLoop;
  }

  /** Whether a thread is in a steady loop that polls nothing. That is endless, but no deadlock. */
  boolean hasEndlessLoop() {
    return steady.stream()
        .anyMatch(
            poller -> poller.awaited != null && poller.awaited.id.kind() == SyncId.Kind.PAUSE);
  }

  boolean isSteady(Pthread thread) {
    return pollerOf(thread).turn != null;
  }

  /** 0 the first time that a thread reads the clock at a place. It then doubles, up to a second. */
  long pauseBeforeClock(Pthread thread) {
    return pollerOf(thread)
        .clockPauses
        .merge(
            thread.token(), 0L, (last, none) -> Math.min(Time.SECOND, Math.max(Time.MS, 2 * last)));
  }

  void afterTurn(Pthread thread, Frame frame, int slots) {
    Poller poller = pollerOf(thread);
    Mark mark = poller.marks.computeIfAbsent(frame.address(), address -> new Mark());
    boolean same =
        mark.frame == frame && Arrays.equals(mark.slots, 0, slots, frame.slots, 0, slots);
    if (stepper.isAlone()) {
      loneLoop = same && mark.changes == process.memory.changes() && !stepper.move.lasting;
      stepper.move.lasting = false;
    } else if (same && mark.move >= forgotten && poller.turn == null) {
      examine(poller, (int) (mark.move - forgotten));
    }
    mark.frame = frame;
    mark.slots = mark.slots.length == slots ? mark.slots : new long[slots];
    System.arraycopy(frame.slots, 0, mark.slots, 0, slots);
    mark.move = forgotten + recent.size();
    mark.changes = process.memory.changes();
  }

  private void examine(Poller poller, int from) {
    recent.add(stepper.move);
    SteadyTurn turn = SteadyTurn.of(stepper.move.thread, recent.subList(from, recent.size()));
    recent.remove(recent.size() - 1);
    // The remaining moves cannot be counted down if each of them is a cancellation point.
    if (turn == null
        || (turn.movesLeft > 0 && poller.thread.exit.asynchronous)
        || steady.stream().anyMatch(other -> turn.meets(requireNonNull(other.turn)))) {
      return;
    }
    poller.turn = turn;
    steady.add(poller);
    if (turn.movesLeft == 0) {
      stepper.move.idle = stepper.move.accesses.isEmpty();
      block(poller, turn);
    }
  }

  void afterMove(Pthread thread) {
    Move move = stepper.move;
    if (recent.size() == 2 * LONGEST_TURN) {
      recent.subList(0, LONGEST_TURN).clear();
      forgotten += LONGEST_TURN;
    }
    recent.add(move);
    if (steady.isEmpty() || process.hasEnded()) {
      return;
    }
    wakeDisturbed();
    Poller poller = pollerOf(thread);
    if (move.spurious) {
      wake(poller);
    }
    SteadyTurn turn = poller.turn;
    if (turn != null
        && poller.awaited == null
        && !move.idle
        && !move.accesses.isEmpty()
        && --turn.movesLeft == 0) {
      if (thread == process.current && thread.tcb().state() == State.RUNNING) {
        block(poller, turn);
      } else {
        wake(poller);
      }
    }
  }

  private void block(Poller poller, SteadyTurn turn) {
    String polled = turn.polled();
    poller.awaited =
        polled.isEmpty()
            ? new SyncObject(process, SyncId.Kind.PAUSE, "its loop")
            : new SyncObject(process, SyncId.Kind.POLL, polled);
    poller.thread.waiter.blockUncancellably(poller.awaited, Limits.NEVER);
    poller.thread.waiter.takeRetry();
  }

  /** Wakes the parked threads whose loops the current move affects. */
  void wakeDisturbed() {
    Move move = stepper.move;
    for (Poller poller : List.copyOf(steady)) {
      SteadyTurn turn = requireNonNull(poller.turn);
      if (poller.thread.id().tid() != move.thread) {
        boolean watched = turn.isWatchedBy(move.accesses);
        move.readsParkedLoopData |= watched;
        if (watched || turn.isDisturbedBy(move)) {
          wake(poller);
        }
      }
    }
  }

  void wakeAll() {
    List.copyOf(steady).forEach(this::wake);
  }

  private void wake(Poller poller) {
    if (poller.awaited != null) {
      if (poller.thread.tcb().state() == State.WAITING) {
        poller.thread.waiter.wake(poller.awaited);
      }
      poller.thread.waiter.finish();
    }
    poller.awaited = null;
    poller.turn = null;
    steady.remove(poller);
  }

  /** A signal may change what any loop polls, so each takes more turns. */
  void wakeAll(Signal signal) {
    for (Poller poller : steady) {
      if (poller.awaited != null && poller.thread.tcb().state() == State.WAITING) {
        poller.thread.waiter.interrupt(signal);
      }
    }
    wakeAll();
  }

  boolean isParked(Pthread thread) {
    return pollerOf(thread).awaited != null;
  }
}
