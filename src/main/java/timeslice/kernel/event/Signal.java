package timeslice.kernel.event;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A signal, by Linux's number for it. */
public record Signal(int number) {
  /** What a signal does if the program has no handler for it. */
  public enum DefaultAction {
    TERMINATE,
    STOP,
    IGNORE
  }

  public static final int LAST = 64;
  public static final Signal ALRM = new Signal(14);
  public static final Signal TSTP = new Signal(20);
  public static final Signal VTALRM = new Signal(26);
  public static final Signal PROF = new Signal(27);

  private static final int FIRST_REAL_TIME = 34;
  private static final List<String> NAMES =
      List.of(
          ("HUP INT QUIT ILL TRAP ABRT BUS FPE KILL USR1 SEGV USR2 PIPE ALRM TERM STKFLT CHLD CONT"
                  + " STOP TSTP TTIN TTOU URG XCPU XFSZ VTALRM PROF WINCH IO PWR SYS")
              .split(" "));

  /** Takes a name such as TSTP or SIGTSTP, in any case. Returns null if no signal has it. */
  public static @Nullable Signal named(String name) {
    String upper = name.toUpperCase(Locale.ROOT);
    return in(-1).stream()
        .filter(signal -> signal.toString().equals(upper.startsWith("SIG") ? upper : "SIG" + upper))
        .findFirst()
        .orElse(null);
  }

  /** The signals of a set that has a bit for each, as a mask has. */
  public static List<Signal> in(long set) {
    return IntStream.rangeClosed(1, LAST)
        .mapToObj(Signal::new)
        .filter(signal -> signal.isIn(set))
        .toList();
  }

  public long bit() {
    return 1L << (number - 1);
  }

  public boolean isIn(long set) {
    return (set & bit()) != 0;
  }

  /** A real-time signal is queued. Any other counts once while it is pending. */
  public boolean isRealTime() {
    return number > NAMES.size();
  }

  public DefaultAction defaultAction() {
    return switch (toString()) {
      case "SIGCHLD", "SIGCONT", "SIGURG", "SIGWINCH" -> DefaultAction.IGNORE;
      case "SIGSTOP", "SIGTSTP", "SIGTTIN", "SIGTTOU" -> DefaultAction.STOP;
      default -> DefaultAction.TERMINATE;
    };
  }

  @Override
  public String toString() {
    if (!isRealTime()) {
      return "SIG" + NAMES.get(number - 1);
    }
    return number < FIRST_REAL_TIME
        ? "SIG" + number
        : number == FIRST_REAL_TIME ? "SIGRTMIN" : "SIGRTMIN+" + (number - FIRST_REAL_TIME);
  }
}
