package timeslice.explore;

import timeslice.c.schedule.Chooser;

/** Goes through all schedules of a program, one in each run. */
interface SystematicSearch extends Chooser {
  /** It is given no schedule with more moves than this. */
  int DEEPEST = 10_000;

  /** After a whole run: prepares the next, and returns false if all have been covered. */
  boolean advance();

  /** Whether it has met a schedule that is too large for it, and so cannot cover all. */
  default boolean hasGivenUp() {
    return false;
  }
}
