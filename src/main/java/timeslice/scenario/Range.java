package timeslice.scenario;

/**
 * The whole numbers that a key accepts.
 *
 * @param words the same for a message, to follow "must be"
 */
record Range(long least, long most, String words) {
  static final Range TIME = new Range(0, FileLimits.TIME, "a whole number of ms from 0 to 10^12");
  static final Range DURATION =
      new Range(1, FileLimits.TIME, "a whole number of ms from 1 to 10^12");
  static final Range COUNT = new Range(1, Integer.MAX_VALUE, "a whole number from 1 to 2147483647");
  static final Range ALLOTMENT = new Range(1, FileLimits.TIME, "a whole number from 1 to 10^12");
  static final Range INT =
      new Range(
          Integer.MIN_VALUE, Integer.MAX_VALUE, "a whole number from -2147483648 to 2147483647");
  static final Range LONG =
      new Range(Long.MIN_VALUE, Long.MAX_VALUE, "a whole number that fits in 64 bits");

  boolean contains(long number) {
    return least <= number && number <= most;
  }
}
