package timeslice.scenario.check;

import timeslice.kernel.event.OutsideSignal;
import timeslice.kernel.event.Signal;
import timeslice.text.Durations;
import timeslice.text.Text;
import timeslice.text.Time;

/** Reads and writes a signal from outside as a word, such as TSTP@1500. */
public final class SignalWords {
  private SignalWords() {}

  /** Throws an IllegalArgumentException, with a message for the user, if the word is wrong. */
  static OutsideSignal parse(String word) {
    String[] parts = word.split("@", 2);
    if (parts.length < 2 || parts[0].isBlank() || parts[1].isBlank()) {
      throw new IllegalArgumentException(
          Text.quote(word) + " needs a signal and a time, as in TSTP@1500");
    }
    String name = parts[0].strip();
    int number = name.matches("\\d{1,2}") ? Integer.parseInt(name) : 0;
    Signal signal = number > 0 && number <= Signal.LAST ? new Signal(number) : Signal.named(name);
    if (signal == null) {
      throw new IllegalArgumentException(
          Text.quote(name) + " is not a signal; use a name such as TSTP, INT, ALRM or USR1");
    }
    return new OutsideSignal(signal, Durations.parse(parts[1].strip()));
  }

  public static String format(OutsideSignal sent) {
    return sent.signal().toString().substring("SIG".length()) + "@" + Time.plain(sent.time());
  }
}
