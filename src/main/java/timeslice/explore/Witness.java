package timeslice.explore;

import java.util.List;

/**
 * A schedule that shows a bug or an outcome.
 *
 * @param schedule in the format of a scenario's Schedule
 * @param lines its story
 */
public record Witness(String schedule, int preemptions, List<StoryLine> lines) {
  /** The story's sentences. */
  public List<String> story() {
    return lines.stream().map(StoryLine::text).toList();
  }
}
