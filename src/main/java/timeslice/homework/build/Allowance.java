package timeslice.homework.build;

/** What a command may use: seconds on the clock and of CPU, and megabytes. */
record Allowance(int seconds, int cpuSeconds, int memory, int output, int file) {
  static final Allowance BUILD = new Allowance(120, 60, 2048, 4, 256);

  /** A correct run takes a few ms. The time limit is generous, so that load changes no verdict. */
  static final Allowance PROBE = new Allowance(15, 4, 512, 8, 8);

  /** A script for sh that runs its arguments. A limit that is already lower is kept. */
  String script() {
    return "{ ulimit -c 0; ulimit -t "
        + cpuSeconds
        + "; ulimit -v "
        + memory * 1024
        + "; ulimit -f "
        + file * 2048
        + "; } 2>/dev/null; exec \"$@\"";
  }
}
