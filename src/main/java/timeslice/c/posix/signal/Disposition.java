package timeslice.c.posix.signal;

import timeslice.kernel.event.Signal;

/**
 * What a program has asked to be done with a signal, as in a struct sigaction.
 *
 * @param handler the address of a function, or SIG_DFL or SIG_IGN
 * @param mask the signals that are blocked while the handler runs
 */
record Disposition(long handler, long mask, int flags) {
  static final int SIGINFO = 4;
  static final int RESTART = 0x1000_0000;
  static final int NODEFER = 0x4000_0000;
  static final int RESETHAND = 0x8000_0000;

  /** Timeslice's own flag: the handler was set by the System V form of signal(). */
  static final int SYSTEM_V = 0x0100_0000;

  static final Disposition DEFAULT = new Disposition(0, 0, 0);

  static final long IGNORE = 1;

  boolean has(int flag) {
    return (flags & flag) != 0;
  }

  boolean isCaught() {
    return handler != 0 && handler != IGNORE;
  }

  boolean ignores(Signal signal) {
    return handler == IGNORE
        || (handler == 0 && signal.defaultAction() != Signal.DefaultAction.TERMINATE);
  }

  boolean stops(Signal signal) {
    return handler == 0 && signal.defaultAction() == Signal.DefaultAction.STOP;
  }
}
