package timeslice.setting;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import timeslice.kernel.event.Signal;
import timeslice.text.Text;

/**
 * Which thread runs for how many moves, turn by turn. As text, a turn is {@code TID:MOVES}, perhaps
 * with {@code :CHECKSUM}, and with {@code >TID} for each signal that had several waiters to choose
 * from. {@code !N} after the checksum makes the turn's Nth move spurious. A name such as {@code
 * SIGALRM} is a timer that rings early.
 *
 * @param revised whether the text begins with {@code v2}. A bit-field's write is then two moves,
 *     main's locals end with its pthread_exit, a weak compare-exchange always ends a move, and a
 *     memory order can be read from memory. Without the mark, the moves are counted as in the first
 *     release, so that its saved schedules still fit.
 */
public record Schedule(List<Turn> turns, boolean revised) {
  /** A prime that fits in three hexadecimal digits. */
  public static final int CHECKSUMS = 4093;

  public static final int UNCHECKED = -1;

  private static final String MARK = "v2";
  private static final int HEX = 16;
  private static final Pattern TURN =
      Pattern.compile("([1-9]\\d{0,5}):([1-9]\\d{0,8})(?::([0-9a-f]{1,3}))?(?:!([1-9]\\d{0,8}))?");

  /**
   * The moves that one thread makes in a row, and the threads that its signals wake.
   *
   * @param spurious which of the moves is spurious, counted from 1; 0 if none is
   */
  public record Turn(int thread, int moves, int checksum, List<Integer> woken, int spurious) {
    /** A timer's signal that comes early. Its "thread" is minus the signal's number. */
    public static Turn early(Signal signal) {
      return new Turn(-signal.number(), 1, UNCHECKED, List.of(), 0);
    }

    /** The number of that signal; 0 for a thread's turn. */
    public int earlySignal() {
      return Math.max(0, -thread);
    }

    public boolean isOneOf(BitSet threads) {
      return thread > 0 && threads.get(thread);
    }
  }

  /** Throws an {@link IllegalArgumentException} that says what is wrong. */
  public static Schedule parse(String text) {
    List<Turn> turns = new ArrayList<>();
    List<String> words = List.of(text.strip().split("\\s+", -1));
    boolean revised = words.size() > 1 && words.get(0).equals(MARK);
    for (String word : words.subList(revised ? 1 : 0, words.size())) {
      Signal signal = word.startsWith("SIG") ? Signal.named(word) : null;
      if (signal != null) {
        turns.add(Turn.early(signal));
        continue;
      }
      String[] parts = word.split(">", -1);
      Matcher turn = TURN.matcher(parts[0]);
      List<String> woken = List.of(parts).subList(1, parts.length);
      if (!turn.matches() || !woken.stream().allMatch(tid -> tid.matches("[1-9]\\d{0,5}"))) {
        throw new IllegalArgumentException(
            Text.quote(word)
                + " is not a turn of a schedule; write TID:MOVES, as in \"1:2 2:1 1:4\"");
      }
      int spurious = turn.group(4) == null ? 0 : Integer.parseInt(turn.group(4));
      if (spurious > Integer.parseInt(turn.group(2))) {
        throw new IllegalArgumentException(
            Text.quote(word) + " has no move number " + spurious + " that could be spurious");
      } else if (spurious > 0 && turns.stream().anyMatch(earlier -> earlier.spurious() > 0)) {
        throw new IllegalArgumentException(
            Text.quote(word) + " has a second spurious move, but a schedule may have only one");
      }
      turns.add(
          new Turn(
              Integer.parseInt(turn.group(1)),
              Integer.parseInt(turn.group(2)),
              turn.group(3) == null ? UNCHECKED : Integer.parseInt(turn.group(3), HEX),
              woken.stream().map(Integer::valueOf).toList(),
              spurious));
    }
    return new Schedule(turns, revised);
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(revised ? MARK : "");
    for (Turn turn : turns) {
      text.append(text.isEmpty() ? "" : " ");
      if (turn.earlySignal() > 0) {
        text.append(new Signal(turn.earlySignal()));
        continue;
      }
      text.append(turn.thread()).append(':').append(turn.moves());
      if (turn.checksum() != UNCHECKED) {
        text.append(':').append(Integer.toHexString(turn.checksum()));
      }
      if (turn.spurious() > 0) {
        text.append('!').append(turn.spurious());
      }
      turn.woken().forEach(tid -> text.append('>').append(tid));
    }
    return text.toString();
  }
}
