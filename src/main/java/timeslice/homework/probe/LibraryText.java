package timeslice.homework.probe;

import java.util.List;

/** Writes probes as a function_libary.c. */
public final class LibraryText {
  public static final String FILE = "function_libary.c";
  public static final String HEADER = "function_libary.h";

  /** The environment variable that holds the index of the probe to run. */
  public static final String CHOICE = "TIMESLICE_PROBE";

  private static final String RECLAIM = "ResourceReclaim";
  private static final List<String> FUNCTIONS =
      List.of("Function1", "Function2", "Function3", "Function4", "Function5", RECLAIM);
  private static final String RECLAIMS =
      """

      {
          for (;;) {
              busy(10);
              OS2021_DeallocateThreadResource();
          }
      }
      """;
  private static final String WORDS = Probe.resource("words.h");
  private static final String CLOCK = Probe.resource("clock.c");

  private LibraryText() {}

  /** A name of the template, as the assignment's text spells it. */
  public static String respelled(String name) {
    return name.replace("libary", "library");
  }

  /** One probe, for the kernel alone. */
  public static String withoutClock(Probe probe) {
    return WORDS + "\n" + functions(probe);
  }

  /** One probe, for gcc and the kernel alike. */
  public static String of(Probe probe) {
    return withoutClock(probe) + "\n" + CLOCK;
  }

  /** All in one, so that a single build serves them. {@link #CHOICE} picks one for a run. */
  public static String ofAll(List<Probe> probes) {
    return ofAll(probes, CLOCK, "atoi(getenv(\"" + CHOICE + "\"))");
  }

  /** The same for Timeslice's C machine, which has its own clock. */
  public static String forMachine(List<Probe> probes) {
    return ofAll(probes, Probe.resource("machine.c"), "syscall(PROBE_CHOICE)");
  }

  private static String ofAll(List<Probe> probes, String clock, String choice) {
    StringBuilder text = new StringBuilder(WORDS);
    for (Probe probe : probes) {
      text.append(
          functions(probe)
              .replaceAll(
                  "(?m)^void (\\w+)\\(void\\)", "static void " + prefix(probe) + "$1(void)"));
    }
    text.append(clock);
    // A table takes the same time for every probe, so a run does not depend on the other probes.
    for (String function : FUNCTIONS) {
      String table = "probe_all_" + function;
      text.append("\nstatic void (*const " + table + "[])(void) = {");
      probes.forEach(probe -> text.append(" " + prefix(probe) + function + ","));
      text.append(" };\nvoid " + function + "(void) { " + table + "[" + choice + "](); }\n");
    }
    return text.toString();
  }

  private static String prefix(Probe probe) {
    return "probe_" + probe.name().replace('-', '_') + "_";
  }

  /** A scheduler links with all six, whichever a probe uses. */
  private static String functions(Probe probe) {
    StringBuilder text = new StringBuilder(probe.code());
    for (String function : FUNCTIONS) {
      String head = "\nvoid " + function + "(void)";
      if (!probe.code().contains(head)) {
        text.append(head).append(function.equals(RECLAIM) ? RECLAIMS : " { rest(); }\n");
      }
    }
    return text.toString();
  }
}
