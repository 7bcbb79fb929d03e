package timeslice.ui.model.playback;

import timeslice.kernel.thread.Limits;

/** Where in a run a replay stops. */
sealed interface Target {
  Target START = new Start();
  Target END = new End();
  Target SOON = new Soon();

  /** Before anything has happened, even at time 0. */
  record Start() implements Target {
    @Override
    public long time() {
      return -1;
    }
  }

  /** After all that happens at this time, or the end of the run if that is sooner. */
  record Instant(long time) implements Target {}

  record End() implements Target {
    @Override
    public long time() {
      return Limits.TIME;
    }
  }

  /** The end of a program, but only a few seconds ahead while a timer keeps it going. */
  record Soon() implements Target {
    @Override
    public long time() {
      return Limits.TIME - 1;
    }
  }

  /** Puts targets in order. */
  long time();

  static Target at(long time) {
    return time == Limits.TIME ? END : new Instant(time);
  }

  static Target later(Target one, Target other) {
    return one.time() >= other.time() ? one : other;
  }
}
