package timeslice.explore;

import java.util.List;

/**
 * A schedule that shows a bug or an outcome.
 *
 * @param schedule in the format of a scenario's Schedule
 * @param story a sentence for each turn
 */
public record Witness(String schedule, int preemptions, List<String> story) {}
