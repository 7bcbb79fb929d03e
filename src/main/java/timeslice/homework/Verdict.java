package timeslice.homework;

import java.util.Locale;

/** The result of one probe. */
public enum Verdict {
  PASS,
  DEPARTS,
  /** It crashed or hung. */
  CRASHED,
  /** It could not be judged. */
  SKIPPED;

  public boolean isDeparture() {
    return this == DEPARTS || this == CRASHED;
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
