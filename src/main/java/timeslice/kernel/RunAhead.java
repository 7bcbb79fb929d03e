package timeslice.kernel;

import timeslice.text.Time;

/**
 * Runs a program's threads between two instants at which something is due. Their steps come in the
 * same order as in the kernel, but without a pass of its loop for each microsecond.
 */
final class RunAhead {
  /** A limit, so that the caller can check now and then whether to stop. */
  private static final long LONGEST = 50 * Time.MS;

  private RunAhead() {}

  /** Stops before the limit, or as soon as a thread has moved the clock to call the kernel. */
  static void run(Kernel kernel, Cpu[] cpus, long limit) {
    long start = kernel.now();
    long horizon = Math.min(limit - start, LONGEST);
    for (Cpu cpu : cpus) {
      Tcb thread = cpu.running();
      horizon =
          Math.min(horizon, thread == null ? cpu.nextInstant(start) - start : thread.quantumLeft());
    }
    while (kernel.now() == start) {
      Tcb first = null;
      long until = horizon;
      for (Cpu cpu : cpus) {
        Tcb thread = cpu.running();
        // At one instant, the lower CPU goes first.
        if (thread != null && (first == null || thread.burstLeft < first.burstLeft)) {
          until = first == null ? until : Math.min(until, first.burstLeft);
          first = thread;
        } else if (thread != null) {
          until = Math.min(until, thread.burstLeft + 1);
        }
      }
      if (first == null || first.burstLeft == 0 || first.burstLeft >= horizon) {
        return;
      }
      long end = first.body().runAhead(start + first.burstLeft, start + until);
      first.burstLeft = end - kernel.now();
    }
  }
}
