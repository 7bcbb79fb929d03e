package timeslice.homework.trace;

import java.util.List;

/** A probe's run: its marks, and who used the CPU. */
public record ProbeTrace(List<Mark> marks, List<Stay> stays, long end) {
  /** A thread had the CPU for this time. */
  public record Stay(String thread, long start, long end) {}

  /** How many marks at the start are the same in both traces. */
  public int agreement(ProbeTrace other) {
    int same = 0;
    while (same < Math.min(marks.size(), other.marks.size())
        && marks.get(same).matches(other.marks.get(same))) {
      same++;
    }
    return same;
  }

  /** Counted from the first mark, since a scheduler may start late, or with its reclaimer. */
  public long elapsed(int mark) {
    return marks.get(mark).time() - marks.get(0).time();
  }
}
