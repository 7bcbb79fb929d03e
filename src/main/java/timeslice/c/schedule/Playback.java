package timeslice.c.schedule;

import java.util.BitSet;
import java.util.List;
import timeslice.setting.Schedule;

/** Follows a schedule to its end, or for as long as it fits, and then lets the policy take over. */
public final class Playback implements Chooser {
  private final List<Schedule.Turn> turns;
  private final boolean revised;
  private final int afterwards;
  private int index;
  private int moves;
  private int signals;
  private int checksum;
  private boolean misfit;

  public Playback(Schedule schedule) {
    this(schedule, false);
  }

  /** With {@code holds}, the run stops where the policy would take over. */
  public Playback(Schedule schedule, boolean holds) {
    afterwards = holds ? STOP : POLICY;
    turns = schedule.turns();
    revised = schedule.revised();
  }

  @Override
  public int next(BitSet enabled) {
    boolean fits = !misfit && index < turns.size() && turns.get(index).isOneOf(enabled);
    return fits ? turns.get(index).thread() : afterwards;
  }

  @Override
  public int ringEarly(BitSet signals) {
    int number = misfit || index == turns.size() ? 0 : turns.get(index).earlySignal();
    return signals.get(number) ? number : 0;
  }

  @Override
  public int wake(BitSet waiters) {
    Schedule.Turn turn = turns.get(index);
    if (signals < turn.woken().size() && waiters.get(turn.woken().get(signals))) {
      return turn.woken().get(signals++);
    }
    misfit |= turn.checksum() != Schedule.UNCHECKED || signals < turn.woken().size();
    return waiters.nextSetBit(0);
  }

  @Override
  public boolean isSpurious() {
    return turns.get(index).spurious() == moves + 1;
  }

  @Override
  public boolean followsRevisedRules() {
    return revised;
  }

  @Override
  public void took(Move move) {
    Schedule.Turn turn = turns.get(index);
    misfit |= turn.spurious() == moves + 1 && !move.spurious;
    checksum = move.addTo(checksum);
    if (++moves == turn.moves()) {
      misfit |= turn.checksum() != Schedule.UNCHECKED && turn.checksum() != checksum;
      index++;
      moves = 0;
      signals = 0;
      checksum = 0;
    }
  }

  @Override
  public boolean hasFailed() {
    return misfit || index < turns.size();
  }
}
