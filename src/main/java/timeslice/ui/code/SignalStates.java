package timeslice.ui.code;

import java.util.ArrayList;
import java.util.List;
import timeslice.c.SignalView;
import timeslice.c.posix.signal.Timers;
import timeslice.text.Words;

/** Says in words which of a thread's signals are blocked, pending or timed. */
final class SignalStates {
  private static final int MOST_NAMED = 3;

  private SignalStates() {}

  /** A line for each signal that matters, and one for all that are only blocked. */
  static List<String> of(List<SignalView> signals) {
    List<String> lines = new ArrayList<>();
    List<String> onlyBlocked = new ArrayList<>();
    for (SignalView signal : signals) {
      if (signal.handler() == null
          && !signal.ignored()
          && !signal.pending()
          && signal.timers().isEmpty()) {
        onlyBlocked.add(signal.signal().toString());
      } else {
        lines.add(describe(signal));
      }
    }
    if (onlyBlocked.size() > MOST_NAMED) {
      lines.add(
          Words.count(onlyBlocked.size(), lines.isEmpty() ? "signal" : "other signal")
              + ": blocked");
    } else if (!onlyBlocked.isEmpty()) {
      lines.add(String.join(", ", onlyBlocked) + ": blocked");
    }
    return lines;
  }

  private static String describe(SignalView signal) {
    List<String> facts = new ArrayList<>();
    facts.add(
        signal.handler() != null
            ? signal.handler() + "()"
            : signal.ignored() ? "ignored" : "no handler");
    if (signal.blocked()) {
      facts.add("blocked");
    }
    if (signal.pending()) {
      facts.add("pending");
    }
    for (Timers.View timer : signal.timers()) {
      facts.add(
          "due in "
              + Words.ms(timer.left())
              + (timer.interval() == 0 ? "" : ", then every " + Words.ms(timer.interval())));
    }
    return signal.signal() + ": " + String.join(", ", facts);
  }
}
