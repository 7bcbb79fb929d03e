package timeslice.homework;

import java.util.Locale;

/** What runs a student's scheduler. */
public enum Engine {
  /** Timeslice's C machine, on which nothing of the student's reaches the real computer. */
  MACHINE,
  /** The project's makefile, gcc and Linux. */
  NATIVE;

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
