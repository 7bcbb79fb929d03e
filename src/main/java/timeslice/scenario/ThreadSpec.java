package timeslice.scenario;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One thread of a scenario.
 *
 * @param function its entry function as the library spells it, or null if it has bursts
 * @param bursts CPU, I/O, CPU, ... in ms; empty if it has a function
 * @param priority H, M or L
 */
public record ThreadSpec(
    String name,
    @Nullable String function,
    List<Long> bursts,
    String priority,
    boolean deferred,
    long arrival,
    int rank,
    int weight) {}
