package timeslice.homework.machine;

import timeslice.homework.build.NotBuilt;

/** The machine cannot compile a project, though gcc may be able to. */
public final class NotCompiled extends NotBuilt {
  private static final long serialVersionUID = 1;

  NotCompiled(String why) {
    super("Timeslice's C machine cannot compile it: " + why);
  }

  NotCompiled(Exception cause) {
    this(String.valueOf(cause.getMessage()));
    initCause(cause);
  }
}
