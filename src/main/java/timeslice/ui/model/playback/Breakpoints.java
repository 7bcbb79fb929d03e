package timeslice.ui.model.playback;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import javafx.collections.FXCollections;
import javafx.collections.ObservableSet;
import timeslice.kernel.event.SourceLine;

/**
 * Lines of the code; the library's file is named "". They stop playing and stepping, but not a
 * jump.
 */
public final class Breakpoints {
  private final ObservableSet<SourceLine> lines = FXCollections.observableSet(new HashSet<>());

  Breakpoints() {}

  public ObservableSet<SourceLine> lines() {
    return lines;
  }

  /**
   * Toggles the breakpoint on the first line from here with a statement. False if there is none.
   */
  public boolean toggle(SourceLine line, IntUnaryOperator breakable) {
    int target = lines.contains(line) ? line.line() : breakable.applyAsInt(line.line());
    SourceLine place = new SourceLine(line.file(), target);
    if (target > 0 && !lines.remove(place)) {
      lines.add(place);
    }
    return target > 0;
  }

  /** Moves those from one line on, but none above the highest. */
  public void shift(SourceLine from, int by, int highest) {
    List<SourceLine> moved =
        lines.stream()
            .map(
                at ->
                    !at.file().equals(from.file()) || at.line() < from.line()
                        ? at
                        : new SourceLine(at.file(), Math.max(highest, at.line() + by)))
            .toList();
    lines.clear();
    lines.addAll(moved);
  }

  /** They stay with a file that gets another name. */
  public void rename(String file, String name) {
    List<SourceLine> moved = lines.stream().filter(at -> at.file().equals(file)).toList();
    moved.forEach(lines::remove);
    moved.forEach(at -> lines.add(new SourceLine(name, at.line())));
  }

  public void clear() {
    lines.clear();
  }

  /** As they are now. */
  Predicate<SourceLine> copy() {
    return Set.copyOf(lines)::contains;
  }
}
