package timeslice.explore;

import java.util.List;

/**
 * What a search has found.
 *
 * @param findings failures first, then races, and last those that need a spurious move
 * @param complete whether the outcomes are all that the program can do with this input
 * @param assumptions what the proof takes for granted, as sentences; empty if it is not complete
 * @param summary the conclusion, in a few sentences
 */
public record Exploration(
    List<Bug> findings,
    List<Outcome> outcomes,
    long schedules,
    boolean complete,
    List<String> assumptions,
    String summary) {}
