package timeslice.scenario;

import java.util.List;

/** A checked scenario: every value is in range, and every default is filled in. */
public record Scenario(String title, String notes, Settings settings, List<ThreadSpec> threads) {
  public Scenario {
    threads = List.copyOf(threads);
  }

  /** Whether any thread runs a function of the library. */
  public boolean hasCThreads() {
    for (ThreadSpec thread : threads) {
      if (thread.function() != null) {
        return true;
      }
    }
    return false;
  }
}
