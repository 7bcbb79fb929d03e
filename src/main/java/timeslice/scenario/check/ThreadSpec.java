package timeslice.scenario.check;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import timeslice.kernel.thread.Attributes;
import timeslice.kernel.thread.Limits;
import timeslice.text.Time;

/**
 * One thread of a scenario. Its times are {@link Time}s.
 *
 * @param function its entry function as the library spells it, or null if it has bursts
 * @param bursts CPU, I/O, CPU, ...; empty if it has a function
 * @param devices the name of each I/O burst that has one, by its index
 * @param repeat how often the bursts run; {@link Limits#NEVER} is for ever
 */
public record ThreadSpec(
    Attributes attributes,
    long arrival,
    @Nullable String function,
    List<Long> bursts,
    Map<Integer, String> devices,
    long repeat) {
  public String name() {
    return attributes.name();
  }

  /** Whether its bursts repeat for ever. */
  public boolean isEndless() {
    return repeat == Limits.NEVER || attributes.isPeriodic();
  }
}
