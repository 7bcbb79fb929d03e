package timeslice.ui.code;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import timeslice.c.Variable;
import timeslice.simulation.Setup;
import timeslice.simulation.Simulation;

/** Tracks which variables changed when the window last went to another instant. */
final class ChangedVariables {
  private Map<Object, String> before = Map.of();
  private Map<Object, String> shown = new HashMap<>();
  private @Nullable Simulation run;
  private long time;
  private boolean moved;
  private boolean backwards;

  /** The present may have changed, even if the clock has not. */
  void move() {
    moved = true;
  }

  void forget() {
    run = null;
  }

  /** The values of this present are about to be noted. */
  void begin(Simulation present) {
    if (moved || present != run || present.now() != time) {
      before = run != null && isSameRun(run.setup(), present.setup()) ? shown : Map.of();
      backwards =
          present.now() < time
              || (present.now() == time && present != run && present.kernel().paused());
      shown = new HashMap<>();
    }
    run = present;
    time = present.now();
    moved = false;
  }

  /** Each move by hand makes a new setup of the same program. */
  private static boolean isSameRun(Setup one, Setup other) {
    return one == other
        || (one.held() && other.held() && Objects.equals(one.launch(), other.launch()));
  }

  /** Returns words for how it has changed; empty if it has not. */
  String note(String path, Variable variable) {
    // Two loops' counters may share a name.
    Object key = Arrays.asList(path, variable.location());
    String value = variable.value();
    shown.put(key, value);
    String old = before.getOrDefault(key, value);
    return old.equals(value)
        ? ""
        : old.length() > 16 ? "changed" : (backwards ? "will be " : "was ") + old;
  }
}
