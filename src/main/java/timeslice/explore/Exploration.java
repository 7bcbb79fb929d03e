package timeslice.explore;

import java.util.List;

/**
 * What a search has found.
 *
 * @param findings failures first, and races last
 * @param complete whether the outcomes are all that the program can do with this input
 * @param summary the conclusion, in a few sentences
 */
public record Exploration(
    List<Bug> findings, List<Outcome> outcomes, long schedules, boolean complete, String summary) {}
