package timeslice.scenario;

import java.util.List;

/**
 * The scheduler's settings. Those that the policy does not use hold their defaults.
 *
 * @param quanta top queue first
 * @param quantum 0 for none
 * @param allotments one for each of the quanta
 * @param boost 0 for never
 */
public record Settings(
    PolicyKind policy,
    List<Long> quanta,
    long quantum,
    List<Long> allotments,
    long boost,
    boolean stay,
    boolean ioBump,
    boolean preemptive,
    boolean expiredFirst,
    long handover,
    boolean reclaimer,
    long seed) {}
